# The release's documented commands, with their exit codes and JSON keys, and the flags in its help.
build_command
python3 scripts/released/commands.py check "$lowlink" "$old" "$records/commands.json"
