<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-normalform+xml">
    <comment>Normalform project</comment>
    <comment xml:lang="ro">Proiect Normalform</comment>
    <comment xml:lang="ru">Проект Normalform</comment>
    <sub-class-of type="application/xml"/>
    <icon name="app.normalform.Normalform"/>
    <glob pattern="*.nform"/>
    <magic priority="60">
      <match type="string" value="&lt;normalform version=" offset="0:64"/>
    </magic>
  </mime-type>
</mime-info>
