// Every file in the folders beside this one, in alphabetical order, as in `"glass/name.lcd",`.
entries![
]
