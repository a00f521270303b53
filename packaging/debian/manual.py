"""Prints the manual page, made from the program's own help: manual.py COMMAND THAT RUNS IT..."""

import os
import re
import subprocess
import sys
import time
from collections import Counter

PROGRAM = sys.argv[1:]

CLOSING = r""".SH EXIT STATUS
0 when done, 1 on a failure, and 2 for wrong usage or settings.
.B check
has those of a Nagios plugin.
.SH FILES
.TP
.I /etc/snmpjukebox/snmpjukebox.toml
The service's settings. The remote control takes its credentials from them, if it may read them.
.TP
.I /var/lib/snmpjukebox
The service's database, daily backups and uploaded messages.
.TP
.I /srv/music
The music folder that the first settings name.
.TP
.I /usr/share/snmpjukebox/mibs
The MIB files.
.TP
.I /usr/share/doc/snmpjukebox
The whole manual, and samples.
.SH SEE ALSO
.BR snmpset (1),
.BR alsamixer (1)"""


def run(*words):
    return subprocess.run([*PROGRAM, *words], check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def read_help(words):
    """Each heading of a command's help, with its lines."""
    sections = {}
    for line in run(*words, "--help").splitlines():
        if re.fullmatch(r"\w+:", line):
            lines = sections[line[:-1]] = []
        elif line.strip():
            lines.append(line.strip())
    return sections


def rows(sections, heading):
    """The terms under a heading, each with its meaning."""
    pairs = (re.split(r"\s{2,}", line, maxsplit=1) for line in sections.get(heading, []))
    return [(pair[0], pair[1]) for pair in pairs if len(pair) == 2]


def read_commands(parent, sections):
    for term, _ in rows(sections, "Commands"):
        words = [*parent, term.split()[0].rstrip(",")]
        own = read_help(words)
        yield " ".join(words), own
        yield from read_commands(words, own)


def roff(text):
    return r"\&" + text.replace("\\", r"\e").replace("-", r"\-").replace("'", r"\(aq").replace("`", r"\(ga")


def print_rows(pairs):
    for term, meaning in pairs:
        print(f".TP\n\\fB{roff(term)}\\fR\n{roff(meaning)}")


def print_command(name, sections, everywhere, shared):
    print(f".SS {roff(name)}\n\\fB{roff(sections['Usage'][0])}\\fR\n.PP\n{roff(' '.join(sections['Description']))}")
    options = [row for row in rows(sections, "Options") if row not in everywhere]
    if all(row in options for row in shared):
        print("It takes the remote control's options.")
        options = [row for row in options if row not in shared]
    print_rows(rows(sections, "Arguments") + options)
    for example in sections.get("Example", []):
        print(f".PP\nExample: {roff(example)}")


def main():
    root = read_help([])
    commands = dict(read_commands([], root))
    everywhere = rows(root, "Options")
    uses = Counter(row for sections in commands.values() for row in rows(sections, "Options"))
    shared = [row for row in rows(commands["status"], "Options") if uses[row] > len(commands) / 2 and row not in everywhere]

    date = time.strftime("%Y-%m-%d", time.gmtime(int(os.environ.get("SOURCE_DATE_EPOCH", time.time()))))
    print(f'.TH SNMPJUKEBOX 1 {date} "SnmpJukebox {run("--version").strip()}"\n.nh\n.ad l')
    print(f".SH NAME\nsnmpjukebox \\- {root['Description'][0].rstrip('.')}")
    print(f".SH SYNOPSIS\n{roff(root['Usage'][0])}\n.SH OPTIONS")
    print_rows(everywhere)
    print(".SS The remote control's options")
    print_rows(shared)
    print(".SH COMMANDS")
    for name, sections in commands.items():
        print_command(name, sections, everywhere, shared)
    print(CLOSING)


main()
