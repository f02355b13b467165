id: rename-position-attribute
language: html
rule:
  kind: attribute_name
  regex: ^position$
  inside:
    kind: attribute
    follows: { kind: tag_name, regex: ^acme-toasts$, stopBy: end }
fix: placement
