const path = require('node:path');
const express = require('express');
const notes = require('./notes');

const app = express();

app.use(express.json());
app.use('/notes', notes);

app.get('/', (req, res) => {
  res.sendfile(path.join(__dirname, 'welcome.txt'));
});

app.get('/home', (req, res) => {
  res.redirect('/', 301);
});

app.get('/language', (req, res) => {
  res.send(req.acceptsLanguage('en', 'fr') || 'none');
});

app.del('/session', (req, res) => {
  res.send(204);
});

module.exports = app;
