"""Saved output of "show isis database detail" and "show isis hostname"."""

from harness import ToolTest, net

NAMES = (
    "Level  System ID      Dynamic Hostname\n"
    " 2     0000.0000.0002 second-router-of-two\n     * 0000.0000.0001 r1\n"
)
R1 = f"{net(1)}\tr1\n"
R2 = f"{net(2, '0002')}\tsecond-router-of-two\n{net(2, '0003')}\tsecond-router-of-two\n"
DATABASES = {
    "IOS": """r1#sh isis da det
Tag core:
IS-IS Level-2 Link State Database:
LSPID                 LSP Seq Num  LSP Checksum  LSP Holdtime/Rcvd      ATT/P/OL
r1.00-00            * 0x00000011   0x1234                 500/*         0/0/0
  Area Address: 49.0001
  Hostname: r1
  Metric: 10         IS-Extended r1.01
r1.01-00            * 0x00000012   0x1234                 500/*         0/0/0
second-router-.00-00  0x00000013   0x1234                 500/1200      0/0/0
  Area Address: 49.0002
 --More-- \b\b\b\b\b\b\b\b\b        \b\b\b\b\b\b\b\b\b  Area Address: 49.0003
second-router-.00-01  0x00000013   0x1234                 500/1200      0/0/0
  Hostname: second-router-of-two
r1#
""",
    "IOS XR": """RP/0/RP0/CPU0:r1#show isis database detail
IS-IS core (Level-2) Link State Database
LSPID                 LSP Seq Num  LSP Checksum  LSP Holdtime/Rcvd  ATT/P/OL
r1.00-00            * 0x00000011   0x1234        500  /*            0/0/0
  Area Address:   49.0001
  Hostname:       r1
0000.0000.0002.00-00  0x00000013   0x1234        500  /1200         0/0/0
  Area Address:   49.0002
  Area Address:   49.0003
""",
    "NX-OS": """IS-IS Process: core LSP database VRF: default
IS-IS Level-2 Link State Database
  LSPID                 Seq Number   Checksum  Lifetime   A/P/O/T
  r1.00-00            * 0x00000011   0x1234    500        0/0/0/3
    Area Address  :  49.0001
    Hostname      :  r1                 Length : 2
  second-router-.00-00  0x00000013   0x1234    500        0/0/0/3
    Area Address  :  49.0002 49.0003
    Hostname      :  second-router-of-two Length : 20
""",
    "EOS": """IS-IS Instance: core VRF: default
  IS-IS Level 2 Link State Database
    LSPID                   Seq Num  Cksum  Life Length IS  Received LSPID        Flags
    r1.00-00                     17   4660   500    100 L2  0000.0000.0001.00-00  <>
      Hostname: r1
      Area addresses: 49.0001
 U  second-router-of-two.00-00        19   4660   500    100 L2  0000.0000.0002.00-00  <>
      Hostname: second-router-of-two
      Area addresses:
        49.0002
        49.0003
      Interface address: 192.0.2.2
""",
    "FRR": """Area core:
IS-IS Level-2 link-state database:
LSP ID                  PduLen  SeqNumber   Chksum  Holdtime  ATT/P/OL
r1.00-00             *    100   0x00000011  0x1234     500    0/0/0
  Area Address: 49.0001
  Hostname: r1

second-router-o.00-00     100   0x00000013  0x1234     500    0/0/0
  Area Address: 49.0002
  Area Address: 49.0003
  Hostname: second-router-of-two

    2 LSPs
""",
    "Junos": """op@r1> show isis database extensive | no-more
IS-IS level 2 link-state database:

r1.00-00 Sequence: 0x11, Checksum: 0x1234, Lifetime: 500 secs
  Header: LSP ID: r1.00-00, Length: 100 bytes
  TLVs:
    Area address: 49.0001 (3)
    Hostname: r1

second-router-of-two.00-00 Sequence: 0x13, Checksum: 0x1234, Lifetime: 500 secs
  TLVs:
    Area address: 49.0002 (3)
    Area address: 49.0003 (3)
    Hostname: second-router-of-two

{master}
""",
}


def lsp(name, *areas, level=None):
    heading = f"IS-IS Level-{level} Link State Database:\n" if level else ""
    fields = "".join(f"  Area Address: 49.{area}\n" for area in areas)
    return f"{heading}{name}.00-00  0x00000001  0x1234  500  0/0/0\n{fields}"


class Sessions(ToolTest):
    def setUp(self):
        super().setUp()
        self.write("names", NAMES)
        self.write("database", DATABASES["FRR"])

    def test_each_vendor_in_one_file_or_two(self):
        for vendor, text in DATABASES.items():
            with self.subTest(vendor):
                self.write("d", text)
                self.expect("nsapzone hosts names d", R1 + R2)
                self.expect("cat d names | nsapzone hosts", R1 + R2)
                self.expect("cat names d d | nsapzone hosts - d", R1 + R2)

    def test_eos_needs_no_list_of_names(self):
        self.expect("nsapzone hosts", R1 + R2, stdin=DATABASES["EOS"])

    def test_what_cannot_be_found(self):
        for out, message, text in (
            ("", ":1: warning: cannot find the system ID of 'r1'", lsp("r1", "0001")),
            ("", "cannot find the name of 0000.0000.0001", lsp("0000.0000.0001", "0001")),
            (R1, ":2: warning: no LSP gives the area", NAMES + lsp("r1", "0001")),
            ("", "several routers", NAMES + lsp("r1", "0001") + lsp("r1", "0002")),
        ):
            self.expect("nsapzone hosts", out, message, stdin=text)
        self.refuse("nsapzone hosts names", "names:1:", "--area")
        self.refuse("nsapzone hosts", "detail", stdin=lsp("r1"))
        self.refuse("nsapzone hosts names -", ":2:", "49.001", stdin=lsp("r1", "001"))

    def test_fields_never_go_to_the_lsp_before_theirs(self):
        first = lsp("r1", "0001") + "  Hostname: r1\n"
        damaged = lsp("r2", "0002").replace("00-00", "00-0")
        self.refuse("nsapzone hosts -q names -", ":5:", "second time", stdin=first + damaged)
        for between in ("## show isis summary\n", "IS-IS Instance: core\n"):
            text = first + between + "  Area addresses: 49.0002\n"
            self.expect("nsapzone hosts names -", R1, "second-router", stdin=text)

    def test_two_routers_of_one_name_in_one_area(self):
        text = NAMES.replace("second-router-of-two", "r1") + 2 * lsp("r1", "0001")
        self.expect("nsapzone hosts | sort", R1 + f"{net(2)}\tr1\n", stdin=text)

    def test_level_2_lists_the_addresses_of_the_whole_area(self):
        text = lsp("r1", "0001", "0009", level=2) + lsp("r1", "0001", level=1)
        self.expect("nsapzone hosts names -", R1, "second-router", stdin=text)

    def test_area_serves_where_no_database_does(self):
        second = f"{net(2, '0009')}\tsecond-router-of-two\n"
        command = "nsapzone hosts --area 49.0009"
        self.expect(f"{command} - names", R1 + second, stdin=lsp("r1", "0001"))
        self.expect(f"{command} names -", f"{second}{net(1, '0009')}\tr1\n{R1}", stdin=R1)
        self.refuse(f"{command} names database", "database:4:", "drop --area")

    def test_a_table_ends_at_a_prompt_or_heading(self):
        row = "0000.0000.0003 L2 Et0/1 UP\n"
        for end in ("r1#show isis neighbors\n", "\nSystem Id      Type Interface State\n"):
            self.expect("nsapzone hosts - database", R1 + R2, stdin=NAMES + end + row)
        self.expect(
            "nsapzone hosts - database", R1 + R2,
            stdin=NAMES.replace("two\n", "two\n*Jan  5 09:00:00: %SYS-5-X: Done\nPress  a key\n"),
        )

    def test_bare_rows_on_request(self):
        command = "nsapzone hosts --input isis-hostnames --area 49.0001"
        self.expect(command, R1, stdin="0000.0000.0001 r1\n")
        self.refuse(command, ":2:", "not a system ID", stdin="\n0000.0000.001 r1\n")

    def test_a_configuration_in_the_session(self):
        config = "r9#show run\nhostname r9\n" + "ip cef\n" * 200 + f"router isis\n net {net(9)}\n"
        own = f"{net(9)}\tr9\n"
        self.write("s", config + "r9#show isis hostname\n" + NAMES)
        self.expect("nsapzone hosts s", own, "warning", "--area")
        self.expect("cat s database | nsapzone hosts", own + R1 + R2)
        unasked = "r9#show isis hostname\n" + NAMES + config.partition("\n")[2]
        self.expect("nsapzone hosts - database", own + R1 + R2, stdin=unasked)
        self.write("s", NAMES + DATABASES["IOS"] + config.replace(net(9), net(9)[:-1]))
        self.refuse("nsapzone hosts s", "s:222:")

    def test_lookups(self):
        del self.environment["NSAP_SERVER"]
        self.expect("nsaplookup --hosts names --hosts database r1", R1)
        self.expect("nsaplookup --hosts names --replace", "r1\n", stdin="0000.0000.0001\n")
