"""Reads runnable examples from Markdown and from manuals.

In a `console` block, or in a manual's literal display, a line that begins with "$ " is a command
for bash, and the lines below it are its exact output, with ⇥ for a tab. "stderr: TEXT" is a part
of a message and "[N]" the exit status. In prose documents, messages stand among the output.
$DNS and $NSD name servers of the zones in served/. A `file NAME` block is written out first, and
the zones that it puts in dynamic/ are served on $PORT by a BIND that takes updates.
"""

import re
from dataclasses import dataclass, field


@dataclass
class Example:
    command: str
    output: str = ""
    messages: list = field(default_factory=list)
    status: int = 0


def parse(blocks):
    examples = []
    for line in "".join(blocks).splitlines():
        if examples and examples[-1].command.endswith(("\\", "|")):
            examples[-1].command += "\n" + line
        elif line.startswith("$ "):
            examples.append(Example(line[2:]))
        elif line.startswith("stderr: "):
            examples[-1].messages.append(line.removeprefix("stderr: "))
        elif re.fullmatch(r"\[\d+\]", line):
            examples[-1].status = int(line.strip("[]"))
        else:
            examples[-1].output += line.replace("⇥", "\t") + "\n"
    return examples


def in_markdown(path):
    return parse(re.findall(r"^```console\n(.*?)^```$", path.read_text("utf-8"), re.S | re.M))


def files_in_markdown(path):
    blocks = re.findall(r"^```file (\S+)\n(.*?)^```$", path.read_text("utf-8"), re.S | re.M)
    return {name: text.replace("⇥", "\t") for name, text in blocks}


def in_manual(path):
    blocks = re.findall(r"^\.Bd -literal[^\n]*\n(\$ .*?)^\.Ed$", path.read_text(), re.S | re.M)
    return parse(
        block.replace("\\&", "").replace("\\(aq", "'").replace("\\e", "\\") for block in blocks
    )
