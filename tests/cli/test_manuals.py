"""The manuals, documents and completions say what the tools do."""

import re

import servers
import transcripts
from harness import ROOT, TOOLS, ToolTest, zones_in

SUBCOMMANDS = {
    "nsapzone": "reverse forward update refresh hosts diff tree check upgrade".split()
}


class Documents(ToolTest):
    def helps(self, tool):
        return [
            self.expect(f"{tool} {word} --help", None) for word in ["", *SUBCOMMANDS.get(tool, [])]
        ]

    def flags(self, tool):
        return {
            flag
            for text in self.helps(tool)
            for flag in re.findall(r"^(?:  -\w, | {6})(--[\w-]+)", text, re.M)
        }

    def serve_the_examples(self):
        server = self.serve("bind", zones_in("bind"))
        self.environment.update(NSAP_SERVER=server, DNS=server, PORT=str(servers.port_of(server)))

    def test_examples(self):
        self.serve_the_examples()
        found = {
            path: transcripts.in_markdown(path)
            for path in [ROOT / "README.md", *ROOT.glob("docs/*.md")]
        }
        found.update({path: transcripts.in_manual(path) for path in ROOT.glob("man/*")})
        for path, examples in found.items():
            self.assertTrue(examples or "$ " not in path.read_text("utf-8"), path)
            self.expect("rm -rf ./*")
            self.copy_in(ROOT / "examples")
            for example in examples:
                with self.subTest(f"{path.name}: {example.command}"):
                    status, out, _ = self.sh(f"exec 2>&1\n{example.command}")
                    self.assertEqual(status, example.status, out)
                    self.assertEqual(out.split(), example.output.split())
                    self.assertEqual(out.count("\n"), example.output.count("\n"))

    def test_help_fits_and_its_examples_succeed(self):
        self.serve_the_examples()
        self.copy_in(ROOT / "examples")
        for tool in TOOLS:
            for text in self.helps(tool):
                self.assertLessEqual(max(map(len, text.splitlines())), 80)
                for example in text.partition("Examples:\n")[2].splitlines():
                    status, _, err = self.sh(example.replace("@192.0.2.53", ""))
                    self.assertEqual(status, 0, f"{example}\n{err}")

    def test_each_manual_has_every_flag_and_no_other(self):
        for tool in TOOLS:
            manual = (ROOT / "man" / f"{tool}.1").read_text()
            items = "\n".join(re.findall(r"^\.It Fl .*", manual, re.M))
            self.assertEqual(
                {"-" + flag for flag in re.findall(r"Fl (-[\w-]+)", items)}, self.flags(tool), tool
            )

    def test_the_manual_lists_the_suffixes_that_are_not_data(self):
        code = (ROOT / "lib/hosts/file_name.cpp").read_text()
        rows = re.findall(r'\{FileType::\w+,(.*?)\}', code, re.S)
        manual = (ROOT / "man/nsap-hosts.5").read_text()
        listed = manual.partition(".It documentation\n")[2].partition(".El")[0]
        self.assertEqual(len(rows), 6)
        self.assertEqual(
            set(re.sub(r"^\.It .*", "", listed, flags=re.M).split()),
            set(" ".join(rows).replace('"', " ").split()),
        )

    def test_the_completions_are_up_to_date(self):
        self.expect(
            f'python3 \'{ROOT}/scripts/completions\' "$(dirname "$(command -v nsapfmt)")" new; '
            f"diff -r '{ROOT}/completions' new"
        )

    def test_the_shells_offer_every_flag(self):
        self.environment["HOME"] = str(self.home)
        self.copy_in(ROOT / "completions")
        for tool in TOOLS:
            offered = {"bash": "", "fish": "", "zsh": ""}
            for word in SUBCOMMANDS.get(tool, ["x"]):
                offered["bash"] += self.expect(
                    (
                        f". bash/{tool}; COMP_CWORD=2; COMP_WORDS=({tool} {word} --);"
                        f' _{tool} {tool} -- {word}; echo "${{COMPREPLY[@]}}"'
                    ),
                    None,
                )
                offered["fish"] += self.expect(
                    (
                        f"fish --no-config -c 'source fish/{tool}.fish; function {tool}; end; "
                        f'complete -C "{tool} {word} --"\''
                    ),
                    None,
                )
                offered["zsh"] += self.expect(
                    (
                        "zsh -fc '_arguments() { print -l -- $@; }; CURRENT=3;"
                        f" words=({tool} {word} --); . zsh/_{tool}'"
                    ),
                    None,
                )
            for shell, text in offered.items():
                self.assertEqual(
                    self.flags(tool) - set(re.findall(r"--[\w-]+", text)), set(), f"{shell} {tool}"
                )

    def test_the_demo(self):
        out = self.expect(f'\'{ROOT}/scripts/demo\' "$(dirname "$(command -v nsapfmt)")"', None)
        self.assertTrue(out.endswith("--short\nedge1.example.net\n\nNSD is stopped.\n"), out)
