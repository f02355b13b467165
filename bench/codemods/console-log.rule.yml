id: console-log
language: js
rule:
  pattern: console.log($$$ARGUMENTS)
fix: console.info($$$ARGUMENTS)
