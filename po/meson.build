translations = i18n.gettext(meson.project_name(),
  preset: 'glib',
  args: ['--no-location', '--add-comments=Translators'],
  data_dirs: '../data/gettext',
)[0]
