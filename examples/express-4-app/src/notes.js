const { Router } = require('express');

const router = Router();
const notes = new Map([['first', 'Buy milk']]);

router.get('/:id', (req, res) => {
  if (!notes.has(req.params.id)) return res.send(404);
  res.json({ text: notes.get(req.params.id) });
});

router.put('/:id', (req, res) => {
  notes.set(req.params.id, req.body?.text ?? '');
  res.json({ id: req.params.id }, 201);
});

module.exports = router;
