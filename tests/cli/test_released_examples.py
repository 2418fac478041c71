"""The promised behaviour in examples/, against BIND and NSD."""

import servers
import transcripts
from harness import HERE, ToolTest, zones_in


class Examples(ToolTest):
    def check(self, page):
        self.environment["DNS"] = self.serve("bind", zones_in("bind"))
        self.environment["NSD"] = self.serve("nsd", zones_in("nsd"))
        del self.environment["NSAP_SERVER"]  # each example names its server, or needs none
        for name, text in transcripts.files_in_markdown(HERE / "examples" / page).items():
            self.write(name, text)
        if dynamic := {path.stem: path for path in self.home.glob("dynamic/*.zone")}:
            server = self.stack.enter_context(servers.serve("bind", dynamic, updates="open"))
            self.environment["PORT"] = str(servers.port_of(server))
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

    def test_sources(self):
        self.check("sources.md")

    def test_routers(self):
        self.check("routers.md")

    def test_publishing(self):
        self.check("publishing.md")

    def test_debugging(self):
        self.check("debugging.md")

    def test_predictable(self):
        self.check("predictable.md")

    def test_removals(self):
        self.check("removals.md")

    def test_clnp(self):
        self.check("clnp.md")

    def test_the_documents_of_release_1_0(self):
        self.check_release(HERE / "released-1.0")

    def test_the_documents_of_release_1_1(self):
        self.check_release(HERE / "released-1.1")

    def test_the_documents_of_release_1_2(self):
        self.check_release(HERE / "released-1.2")

    def check_release(self, folder):
        """Their examples give the output and status that they gave then; messages may grow."""
        server = self.serve("bind", zones_in("bind"))
        self.environment.update(NSAP_SERVER=server, DNS=server, PORT=str(servers.port_of(server)))
        pages = sorted(folder.glob("*.md"))
        self.assertGreater(len(pages), 5)
        for page in pages:
            self.expect("rm -rf ./*")
            self.copy_in(folder / "examples")
            for example in transcripts.in_markdown(page):
                with self.subTest(f"{page.name}: {example.command}"):
                    self.assertEqual(self.sh(example.command)[:2], (example.status, example.output))
