import { writeJson } from '@drover/values';

import { xmlToJson } from './xml-to-json';

test.each([
  ['<r z="1" a="x"><m/><b>2.50</b></r>', '{"r":{"z":1,"a":"x","m":"","b":2.5}}'],
  ['<r a="10.00" b="100" c="0.0" d="1.0e10"/>', '{"r":{"a":10,"b":100,"c":0,"d":1.0e10}}'],
  ['<r><i>1</i><j/><i>null</i><i>true</i></r>', '{"r":{"i":[1,null,true],"j":""}}'],
  ['<r>one <b>two</b> three</r>', '{"r":{"content":["one","three"],"b":"two"}}'],
  ['<r>a &amp; <!-- note -->&#233;</r>', '{"r":"a & é"}'],
  ['<r>\n <![CDATA[12]]>\n</r>', '{"r":"12"}'],
  ['<r>a <![CDATA[<]]> b</r>', '{"r":"a < b"}'],
  ['<r __proto__="+1"><__proto__>1.</__proto__></r>', '{"r":{"__proto__":["+1","1."]}}'],
  ['\ufeff\n<?xml version="1.0"?><r/>', '{"r":""}'],
  ['<!DOCTYPE r [<!ENTITY co "Kiln">]><r>&co;</r>', '{"r":"Kiln"}'],
])('reads %j', (xml, json) => {
  expect(writeJson(xmlToJson(xml, false))).toBe(json);
});

test.each([
  ['nothing', ''],
  ['plain text', 'hello'],
  ['an unclosed element', '<r><a>'],
  ['an external entity', '<!DOCTYPE r [<!ENTITY e SYSTEM "other.xml">]><r>&e;</r>'],
  ['an entity made of entities', '<!DOCTYPE r [<!ENTITY a "x"><!ENTITY b "&a;&a;">]><r>&b;</r>'],
  ['endless nesting', '<a>'.repeat(5000) + '</a>'.repeat(5000)],
])('refuses %s', (_title, xml) => {
  expect(() => xmlToJson(xml, false)).toThrow(/^It is not well-formed XML: .* at line 1/);
});
