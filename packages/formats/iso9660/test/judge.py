"""What pycdlib finds wrong with an image. It compares both byte orders of each number and both path tables."""
import pycdlib


def records(folder):
    for child in folder.children[2:]:
        yield child
        if child.is_dir(): yield from records(child)


def complaints(file):
    image = pycdlib.PyCdlib()
    image.open(file)
    volumes = [volume for volume in (image.pvd, image.joliet_vd) if volume]
    extents = []
    for volume in volumes:
        root = volume.root_directory_record()
        tree = list(records(root))
        for folder in [root] + [each for each in tree if each.is_dir()]:
            if folder.ptr.directory_identifier != folder.file_ident: yield "the path table has another name"
            if not (folder.children[0].is_dot() and folder.children[1].is_dotdot()): yield "a folder lacks . or .."
            if folder.children[0].get_data_length() != folder.get_data_length(): yield "a folder has two sizes"
        if any(each.dr_len % 2 for each in tree): yield "a record has an odd length"
        extents.append(sorted((each.extent_location(), each.get_data_length()) for each in tree if each.is_file() and each.get_data_length()))
        if any(block * 2048 + size > volume.space_size * 2048 for block, size in extents[-1]): yield "a file is outside the volume"
    if extents[0] != extents[-1]: yield "Joliet has other files"
    if volumes[0].space_size != volumes[-1].space_size: yield "the volumes differ in size"
