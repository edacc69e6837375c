"""hide_from_loader.py LIBRARY: makes the dynamic loader find none of a shared library's symbols.

Linkers and nm read the symbol table itself. The loader first asks the Bloom filter of the GNU hash table whether a name
may be there. With that filter cleared, it passes on to the libraries that this one needs, and binds each name straight
to those. An ELF filter (DT_AUXILIARY) would do the same, but glibc's ldd aborts on one, and its dlopen is not
sound with one before 2.31.
"""
import struct
import sys
from pathlib import Path

SHT_GNU_HASH = 0x6FFFFFF6


def clear_bloom_filter(image: bytearray) -> None:
    order = "<" if image[5] == 1 else ">"  # EI_DATA
    word = "I" if image[4] == 1 else "Q"  # EI_CLASS: an address, a file offset, and a word of the filter
    # The file header, from e_entry to e_shnum.
    _, _, sections, _, _, _, _, section_size, count = struct.unpack_from(f"{order}3{word}I5H", image, 24)
    # Each section's header, from sh_name to sh_offset.
    headers = [struct.unpack_from(f"{order}2I3{word}", image, sections + i * section_size) for i in range(count)]
    [table] = [offset for _, kind, _, _, offset in headers if kind == SHT_GNU_HASH]

    table_header = struct.Struct(f"{order}4I")
    _buckets, _first_symbol, filter_words, _shift = table_header.unpack_from(image, table)
    struct.pack_into(f"{order}{filter_words}{word}", image, table + table_header.size, *[0] * filter_words)


def main() -> None:
    library = Path(sys.argv[1])
    image = bytearray(library.read_bytes())
    clear_bloom_filter(image)
    library.write_bytes(image)


if __name__ == "__main__":
    main()
