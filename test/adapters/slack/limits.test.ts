import { expect, test } from 'vitest';
import { slackViolations } from '../../support/slack/limits.ts';

const plain = (text) => ({ type: 'plain_text', text });
const section = (text, verbatim = true) => ({ type: 'section', text: { type: 'mrkdwn', text, verbatim } });
const button = (value) => ({ type: 'button', action_id: 'go', text: plain('Go'), value });
const message = (...blocks) => ({ text: 'fallback', blocks });

test.each([
  ['51 blocks', message(...Array(51).fill(section('a')))],
  ['a section has 3001', message(section('a'.repeat(3001)))],
  ['over 13000', message(...Array(5).fill(section('a'.repeat(3000))))],
  ['a header has 151', message({ type: 'header', text: plain('a'.repeat(151)) })],
  ['alt_text is missing', message({ type: 'image', image_url: 'https://d.test' })],
  ['a button value has 2001', message({ type: 'actions', elements: [button('a'.repeat(2001))] })],
  ['an action_id is used twice', message({ type: 'actions', elements: [button('a'), button('b')] })],
  ['a section holds a mention', message(section('<!channel>'))],
  ['a section holds a mention', message(section('`<https://d.test|quoted>`'))],
  ['not verbatim', message(section('@here', false))],
  ['the fallback text holds a mention', { text: '<@U1>' }],
  ['a modal title has 25', { type: 'modal', title: plain('a'.repeat(25)), blocks: [section('a')] }],
])('the loopback Slack objects: %s', (violation, content) => {
  expect(slackViolations(content)).toEqual([expect.stringContaining(violation)]);
});
