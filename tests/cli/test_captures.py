"""Every address that tshark and tcpdump print for CLNP and ES-IS packets is found and named."""

import re
import struct

from harness import ToolTest

ECHO_REQUEST = 0x1E  # ISO 8473
END_SYSTEM_HELLO, INTERMEDIATE_SYSTEM_HELLO, REDIRECT = 2, 4, 6  # ISO 9542


def counted(octets):
    return bytes([len(octets)]) + octets


def clnp(source, destination):
    addresses = counted(destination) + counted(source)
    length = 9 + len(addresses)
    return struct.pack(">5BHH", 0x81, length, 1, 64, ECHO_REQUEST, length, 0) + addresses


def es_is(kind, body):
    return struct.pack(">5BHH", 0x82, 9 + len(body), 1, 0, kind, 30, 0) + body


def capture_file(packets):
    """A pcap file of IEEE 802.3 frames with the LLC header of the OSI network layer."""
    parts = [struct.pack("<IHHiIII", 0xA1B2C3D4, 2, 4, 0, 0, 65535, 1)]
    for packet in packets:
        payload = b"\xfe\xfe\x03" + packet
        frame = bytes.fromhex("09002b000005020000000001") + struct.pack(">H", len(payload))
        frame += payload
        parts += [struct.pack("<4I", 0, 0, len(frame), len(frame)), frame]
    return b"".join(parts)


class Captures(ToolTest):
    def setUp(self):
        super().setUp()
        self.environment["HOME"] = str(self.home)
        self.names = {}
        packets = []
        # Wireshark puts brackets into an address with AFI 39 or 47, at some lengths.
        for afi in (0x39, 0x47, 0x49):
            for length in range(8, 21):
                source, destination, host, router, target, next_hop = (
                    self.new_address(afi, length) for _ in range(6)
                )
                link_address = bytes.fromhex("020000000007")
                packets += [
                    clnp(source, destination),
                    es_is(END_SYSTEM_HELLO, b"\1" + counted(host)),
                    es_is(INTERMEDIATE_SYSTEM_HELLO, counted(router)),
                    es_is(REDIRECT, counted(target) + counted(link_address) + counted(next_hop)),
                ]
        self.write("packets.pcap", capture_file(packets))
        self.write("known", "".join(f"0x{key} {name}\n" for key, name in self.names.items()))

    def new_address(self, afi, length):
        number = len(self.names)
        selector = 0x1D if number % 2 else 0
        address = bytes([afi, *range(0x11, 0x11 + length - 3), number, selector])
        self.names[address.hex()] = f"host-{number}"
        return address

    def check(self, command, clnp_only=False):
        """With `clnp_only`, the command prints no addresses for ES-IS packets."""
        status, text, errors = self.sh(command)
        self.assertEqual(status, 0, errors)
        wanted = {
            address: name
            for number, (address, name) in enumerate(self.names.items())
            if not clnp_only or number % 6 < 2
        }
        extracted = self.expect("nsapfmt --extract --style hex", None, stdin=text).split()
        self.assertEqual(set(extracted), set(wanted))
        annotated = self.expect(
            "NSAP_SERVER= nsaplookup --annotate --hosts known", None, stdin=text
        )
        self.assertEqual(
            re.findall(r"\((host-\d+)\)", annotated), [wanted[address] for address in extracted]
        )
        # No spelling of an address may be left once each has been replaced by its name.
        replaced = self.expect("NSAP_SERVER= nsaplookup --replace --hosts known", None, stdin=text)
        self.assertNotRegex(replaced, r"(39|47|49)\W?11\W?12\W{0,2}13")

    def test_the_summary_of_tshark(self):
        self.check("tshark -n -r packets.pcap", clnp_only=True)

    def test_the_details_of_tshark(self):
        self.check("tshark -n -V -r packets.pcap")

    def test_the_json_of_tshark(self):
        self.check("tshark -n -T json -r packets.pcap")

    def test_the_summary_of_tcpdump(self):
        self.check("tcpdump -n -r - < packets.pcap", clnp_only=True)
        self.check("tcpdump -n -e -r - < packets.pcap", clnp_only=True)

    def test_the_details_of_tcpdump(self):
        self.check("tcpdump -n -v -r - < packets.pcap")
