import { defineRule } from 'modlift/engine';

export default [
  defineRule({
    language: 'python',
    pattern: 'acme_toast.push($USER, $$$REST)',
    fix: 'acme_toast.to($USER).send($$$REST)',
  }),
  defineRule({
    language: 'python',
    pattern: 'acme_toast.broadcast($$$)',
    message: 'broadcast() is gone.',
    hint: 'Send to each user, or to a group that you have made.',
  }),
];
