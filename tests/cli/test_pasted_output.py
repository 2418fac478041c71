"""What dig, grep, tshark, DECnet, TL1 and the shell hand to the tools."""

import json

from harness import ToolTest, net


class UnixTools(ToolTest):
    def test_dig_pads_with_any_number_of_tabs_or_spaces(self):
        data = "0x49000100000000000100"
        rows = [
            f"a.\t\t\t60\tIN\tNSAP\t{data}\n",
            f"b.\t\t60\tIN\tNSAP\t{data}\n",
            f"c. 60\tIN NSAP\t{data}\n",
            f"d. 60 IN\tNSAP {data}\n",
        ]
        for first, row in enumerate(rows):
            text = self.write("records", row * 9 + "".join(rows)).read_text()
            for source in ("", "-f records"):
                self.expect(
                    f"nsap2ptr --rr {source} | cut -f 4 | xargs",
                    "abcd"[first] + f". {'abcd'[first]}" * 8 + ". a. b. c. d.\n",
                    stdin=text,
                )

    def test_a_line_number_is_not_part_of_the_address(self):
        for number in ("7", "12", "49", "1024"):
            for tool in ("nsapfmt", "nsap2ptr", "nsapzone hosts"):
                self.refuse(tool, "line number", stdin=f"{number}:{net(1)} r1\n")

    def test_an_area_with_its_length_in_front(self):
        for text, area in (
            ("03490001", "49.0001"),
            ("03:49:00:01", "49.0001"),
            ("0d39840f80113400000000010001", "39.840f.8011.3400.0000.0001.0001"),
        ):
            self.expect(
                "nsap2ptr | wc -l",
                "3\n",
                f":3: warning: '{text}' looks like the area {area}",
                stdin=f"{net(1)}\n{net(2)}\n{text}\n",
            )
        self.expect("nsapfmt --area 03490001 192.0.2.1", None, "--area", "49.0001")
        self.expect("nsapfmt --style hex 0x03490001 04490001", "03490001\n04490001\n")

    def test_an_empty_variable_does_not_make_an_option_a_value(self):
        for words in ("--domain --strict", "--domain -q", "-o --ns=a.b", "--exclude --help"):
            self.refuse(f"nsapzone forward {words} hosts.txt", "needs a value", status=2)
        self.expect(
            "nsapzone hosts --exclude=--strict --exclude '-*'",
            f"{net(1)}\tr1\n",
            stdin=f"{net(1)} r1\n",
        )

    def test_verify_knows_a_header_in_a_pipe(self):
        self.write("known", f"{net(1)} r1\n")
        for header in ("Host,ISO", "Router name,Adresse"):
            self.expect(
                "nsaplookup --hosts known --verify",
                f"{net(1)}\tr1\n",
                stdin=f"{header}\nr1,{net(1)}\n",
            )

    def test_the_only_word_beside_an_address(self):
        for name in ("7750-01", "4500_2", "7750-01-02"):
            for line in (f"{net(1)} {name}\n", f"{name},{net(1)}\n"):
                self.expect("nsapzone hosts", f"{net(1)}\t{name}\n", stdin=line)
        for other in ("7750", "2026-12-21", "12-21-2026", "192.0.2.1", "00-11-22-33-44-55"):
            self.refuse("nsapzone hosts", "host name", stdin=f"{net(1)} {other}\n")

    def test_json_writes_a_surrogate_pair(self):
        for text in ("\U00010000", "\U0001f600", "\U0010ffff", "\uffff"):
            out = self.sh("nsaplookup --hosts hosts.txt --json", f"a{text}\n")[1]
            self.assertIn(f'"query":{json.dumps("a" + text)}', out)


class Equipment(ToolTest):
    def test_decnet_may_drop_leading_zeros(self):
        for text, digits in (
            ("49::1:8002B123456:20", "49000108002b12345620"),
            ("49::1:12345:20", "49000100000001234520"),
            ("39:840:800AB738-2B:AA-00-04-00-02-AD:20", "39840f800ab738002baa00040002ad20"),
            ("39:840:800AB738-1:AA-00-04-00-05-04:20", "39840f800ab7380001aa000400050420"),
            ("47:0005:0001:1234:00", "4700050001123400"),
        ):
            self.expect(f"nsapfmt --style hex {text}", digits + "\n")

    def test_phase_iv_needs_a_local_area_from_1_to_63(self):
        for area in ("01", "3F"):
            self.expect(f"nsapfmt --get decnet 49::00-{area}:AA-00-04-00-05-04:20", "1.5\n")
        for area in ("00-00", "00-40", "01-01"):
            self.refuse(f"nsapfmt --get decnet 49::{area}:AA-00-04-00-05-04:20", "decnet")

    def test_tl1_escapes_its_quotes(self):
        self.expect(
            "nsapfmt --extract", net(1) + "\n", stdin='"NE1:NSAP=\\"49000100000000000100\\""\n'
        )

    def test_two_network_addresses_in_one(self):
        short, whole = "NS+aa3106", "NS+49000100000000000100"
        for first, second in ((short, short), (short, whole), (whole, short), (whole, whole)):
            for joint in "_|":
                self.refuse("nsapfmt", "could each be", stdin=f'"256"/{first}{joint}{second}\n')
            self.refuse("nsapzone hosts", "could each be", stdin=f"r1 {first}_{second}\n")
