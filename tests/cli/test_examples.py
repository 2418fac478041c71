"""The promised behaviour in examples/, against BIND and NSD."""

import transcripts
from harness import HERE, ToolTest, zones_in


class Examples(ToolTest):
    def check(self, page):
        self.environment["DNS"] = self.serve("bind", zones_in("bind"))
        self.environment["NSD"] = self.serve("nsd", zones_in("nsd"))
        del self.environment["NSAP_SERVER"]  # each example names its server, or needs none
        examples = transcripts.in_markdown(HERE / "examples" / page)
        self.assertGreater(len(examples), 5)
        for example in examples:
            with self.subTest(example.command):
                self.expect(
                    example.command, example.output, *example.messages, status=example.status
                )

    def test_core(self):
        self.check("core.md")

    def test_input(self):
        self.check("input.md")

    def test_zones(self):
        self.check("zones.md")

    def test_lookup(self):
        self.check("lookup.md")

    def test_networks(self):
        self.check("networks.md")
