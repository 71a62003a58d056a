resources = gnome.compile_resources('resources', 'normalform.gresource.xml',
  source_dir: ['.', '../data'],
  c_name: 'nf',
)
