"""What pefile finds wrong with a file, and where what it reads breaks a rule of the PE specification."""
import struct
import pefile


def round_up(number, unit):
    return -(-number // unit) * unit


def layout(pe, size):
    header = pe.OPTIONAL_HEADER
    if pe.DOS_HEADER.e_lfanew % 4: yield "the PE signature is not aligned"
    table_end = header.get_file_offset() + pe.FILE_HEADER.SizeOfOptionalHeader + 40 * pe.FILE_HEADER.NumberOfSections
    if header.SizeOfHeaders < table_end or header.SizeOfHeaders % header.FileAlignment: yield "wrong SizeOfHeaders"
    address, offset = round_up(header.SizeOfHeaders, header.SectionAlignment), header.SizeOfHeaders
    for section in sorted(pe.sections, key=lambda each: each.get_file_offset()):
        if section.VirtualAddress != address: yield "the sections are not adjacent in memory"
        address = round_up(section.VirtualAddress + (section.Misc_VirtualSize or section.SizeOfRawData), header.SectionAlignment)
        if not section.SizeOfRawData: continue
        if (section.PointerToRawData | section.SizeOfRawData) % header.FileAlignment: yield "a section is not aligned"
        if section.PointerToRawData < offset: yield "the sections are out of order in the file"
        offset = section.PointerToRawData + section.SizeOfRawData
    if offset > size: yield "a section is cut off"
    if header.SizeOfImage != address: yield "wrong SizeOfImage"
    for index, directory in enumerate(header.DATA_DIRECTORY):
        start, end = directory.VirtualAddress, directory.VirtualAddress + directory.Size
        if index == 4 and end:
            if start % 8 or start < offset or end != size: yield "the certificates do not end the file"
            while start < end: start += max(8, round_up(struct.unpack_from("<I", pe.__data__, start)[0], 8))
            if start != end: yield "the certificates do not fill their table"
        elif start and index != 11:
            home = pe.get_section_by_rva(start)
            if not home or end > home.VirtualAddress + home.Misc_VirtualSize: yield f"{directory.name} is outside the sections"


def tables(pe):
    for library in getattr(pe, "DIRECTORY_ENTRY_IMPORT", []):
        lookups, thunks = (pe.get_import_table(at) for at in (library.struct.OriginalFirstThunk, library.struct.FirstThunk))
        if lookups and [each.Function for each in lookups] != [each.Function for each in thunks]: yield "the thunks differ from the lookup table"
    if hasattr(pe, "DIRECTORY_ENTRY_EXPORT"):
        names = [each.name for each in pe.DIRECTORY_ENTRY_EXPORT.symbols if each.name]
        if names != sorted(set(names)): yield "the exported names are not sorted"
        if len(names) != pe.DIRECTORY_ENTRY_EXPORT.struct.NumberOfNames: yield "an exported name has no function"
    for entry in getattr(pe, "DIRECTORY_ENTRY_DEBUG", []):
        address, offset = entry.struct.AddressOfRawData, entry.struct.PointerToRawData
        if address and pe.get_offset_from_rva(address) != offset: yield "debug data has two places"
    base, end = pe.OPTIONAL_HEADER.ImageBase, pe.OPTIONAL_HEADER.ImageBase + pe.OPTIONAL_HEADER.SizeOfImage
    for block in getattr(pe, "DIRECTORY_ENTRY_BASERELOC", []):
        for entry in block.entries:
            read = {3: pe.get_dword_at_rva, 10: pe.get_qword_at_rva}.get(entry.type)
            if read and not base <= read(entry.rva) <= end: yield "an absolute address is outside the image"


def complaints(file):
    data = open(file, "rb").read()
    pe = pefile.PE(data=data)
    yield from (warning for warning in pe.get_warnings() if "makes up" not in warning)  # Small files are mostly padding.
    if pe.OPTIONAL_HEADER.CheckSum and not pe.verify_checksum(): yield "wrong checksum"
    yield from layout(pe, len(data))
    yield from tables(pe)
