// Changes through nested files, and repairs, as each format's own tool sees them.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "./run.ts";

const sample = (path) => readFileSync(new URL(`../../formats/${path.replace("/", "/samples/")}`, import.meta.url));

function shellIn(files) {
  const space = workspace(files);
  const attempt = (script) =>
    spawnSync("bash", ["-eo", "pipefail", "-c", script], { cwd: space.path("."), encoding: "utf8" });
  const sh = (script) => {
    const { status, stdout, stderr } = attempt(script);
    expect(status, stderr + stdout).toBe(0);
    return stdout.trim();
  };
  const binfmt = async (...args) => expect(await space.run(args)).toMatchObject({ code: 0, stderr: "" });
  return { path: space.path, attempt, sh, binfmt };
}

test("a photo in a ZIP in a tar in a gzip", async () => {
  const { sh, binfmt } = shellIn({ "photo.jpg": sample("jpeg/photo.jpg"), "a.txt": "text ".repeat(99) });
  sh("zip -q9 in.zip a.txt photo.jpg; tar czf a.tgz in.zip a.txt; rm photo.jpg; mv in.zip old.zip");
  const artist = "Someone with a name that needs more room";
  const photo = 'members[0].content/entries[path == "in.zip"].data/files[-1].content/';
  await binfmt("set", "a.tgz", `${photo}segments[*].data.exif.tiff/artist=${artist}`);
  expect(
    sh("tar xzf a.tgz; unzip -qq in.zip photo.jpg; djpeg photo.jpg >/dev/null; exiftool -s3 -artist -model photo.jpg"),
  ).toBe(`${artist}\nOne`);
  sh("unzip -tq in.zip; cmp -n $(zipinfo -v old.zip photo.jpg | awk '/offset of local/ { print $NF }') old.zip in.zip");
});

test("a file in a ZIP is replaced by name", async () => {
  const { sh, binfmt } = shellIn({ "a.zip": sample("zip/infozip.zip"), "new.txt": "New" });
  await binfmt("set", "a.zip", 'files[path == "docs/notes.txt"].content=@new.txt');
  expect(sh("unzip -tq a.zip >/dev/null; unzip -p a.zip docs/notes.txt")).toBe("New");
});

test.each([
  ["jpg", "segments[*].data.exif.tiff/", "djpeg a.jpg"],
  ["png", 'chunks[type == "eXIf"].data/', "pngcheck a.png"],
  ["webp", "exif/", "dwebp a.webp -o out.png"],
])("the position goes from a %s", async (extension, exif, check) => {
  const { sh, binfmt } = shellIn({ "photo.jpg": sample("jpeg/photo.jpg") });
  sh(
    `/usr/bin/python3 -c "from PIL import Image; i = Image.open('photo.jpg'); i.save('a.${extension}', exif=i.info['exif'])"`,
  );
  expect(sh(`exiftool -s3 -n -gpslatitude a.${extension}`)).toBe("48.1");
  await binfmt("set", `a.${extension}`, `${exif}hasGps=false`);
  expect(sh(`${check} >/dev/null; exiftool -s3 -gps:all -model a.${extension}`)).toBe("One");
});

test("an icon's PNG", async () => {
  const { sh, binfmt } = shellIn({ "a.png": sample("png/text.png") });
  sh("icotool -c -r a.png -o a.ico");
  await binfmt("set", "a.ico", 'images[0].data/chunks[type == "tEXt"].data.text=A longer text than there was');
  expect(sh("icotool -x a.ico -o b.png; pngcheck -t b.png")).toContain("A longer text than there was");
});

test("DNS in a capture", async () => {
  const { sh, binfmt } = shellIn({ query: sample("dns/query.dns") });
  sh("od -Ax -tx1 -v query | text2pcap -q -F pcap -u 40000,53 - a.pcap");
  await binfmt("set", "a.pcap", "packets[*].data.payload.payload.payload/questions[0].name=a.longer.example.org");
  const fields = "-e dns.qry.name -e ip.checksum.status -e udp.checksum.status";
  const checked = "-o ip.check_checksum:TRUE -o udp.check_checksum:TRUE";
  expect(sh(`tshark -r a.pcap ${checked} -T fields ${fields}`)).toBe("a.longer.example.org\t1\t1");
});

test.each([
  ["png/palette.png", 45, "pngcheck f"],
  ["tar/ustar.tar", 1, "tar tf f"],
  ["gzip/hello.txt.gz", -6, "gzip -t < f"],
  ["zip/infozip.zip", 14, "unzip -tq f"],
  ["ogg/vorbis.ogg", 22, "oggz-validate f"],
])("a repaired %s", async (name, offset, check) => {
  const bytes = sample(name);
  bytes[offset < 0 ? bytes.length + offset : offset] ^= 1;
  const { path, attempt, sh, binfmt } = shellIn({});
  writeFileSync(path("f"), bytes);
  expect(attempt(check).status).not.toBe(0);
  await binfmt("repair", "f", "-f", name.split("/")[0]);
  sh(check);
});
