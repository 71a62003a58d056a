<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="app.normalform.Normalform" path="/app/normalform/Normalform/">
    <key name="window-size" type="(ii)">
      <default>(1180, 740)</default>
      <summary>The size of a new window</summary>
    </key>
    <key name="maximized" type="b">
      <default>false</default>
      <summary>Whether a new window is maximized</summary>
    </key>
    <key name="color-scheme" type="s">
      <choices>
        <choice value="system"/>
        <choice value="light"/>
        <choice value="dark"/>
      </choices>
      <default>'system'</default>
      <summary>Light or dark</summary>
    </key>
    <key name="zoom" type="i">
      <range min="70" max="250"/>
      <default>100</default>
      <summary>The size of rules and explanations, in percent</summary>
    </key>
    <key name="pipeline" type="s">
      <default>'hopcroft'</default>
      <summary>The pipeline for a new grammar</summary>
    </key>
    <key name="names" type="s">
      <default>'indexed'</default>
      <summary>The style of fresh names for a new grammar</summary>
    </key>
    <key name="split" type="s">
      <default>'right'</default>
      <summary>The end from which a new grammar's long rules are split</summary>
    </key>
    <key name="drop-empty" type="b">
      <default>false</default>
      <summary>Whether a new grammar's conversion drops the empty word</summary>
    </key>
  </schema>
</schemalist>
