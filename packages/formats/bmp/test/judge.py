"""What Pillow finds wrong with a bitmap, and where the header disagrees with the rest of the file."""
import struct
from PIL import Image


def complaints(file):
    data = open(file, "rb").read()
    Image.open(file).load()
    size, offset, header = struct.unpack_from("<I4xII", data, 2)
    if size != len(data): yield "wrong file size"
    if header < 40: return
    width, height, _, bits, compression, image_size, used, important = struct.unpack_from("<iiHHII8xII", data, 18)
    if compression in (0, 3) and image_size not in (0, (width * bits + 31) // 32 * 4 * abs(height)): yield "wrong image size"
    if offset + image_size > size: yield "the pixels are cut off"
    colors = used or (1 << bits if bits <= 8 else 0)
    if 14 + header + 4 * colors > offset or colors > 1 << bits or important > colors: yield "wrong count of colours"
    if bits <= 8 and Image.open(file).mode == "P" and Image.open(file).getextrema()[1] >= colors: yield "a pixel has no colour"
