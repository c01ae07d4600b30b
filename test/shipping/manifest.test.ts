import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { MESSAGES } from "../../src/messages";
import { serve } from "../../src/serve";
import { describeWith, ROOT, sharedFile, xmllintPath } from "../support/needs";
import { BUILT, builtFile, OFFICE_CDN } from "../support/office-files";
import { addressesIn, scratchFolder, testCertificate } from "../support/serving";
import { elements, MANIFEST_FILE, resourceOf, valueIn } from "./manifest";

const scratch = scratchFolder();

describeWith(["shared", "xmllint"], "the manifest against Microsoft's schema", () => {
  const validate = (input: string) =>
    spawnSync(xmllintPath!, ["--nonet", "--noout", "--schema", sharedFile("xsd", "OfficeAppManifestV1_1.xsd"), "-"], {
      input,
      encoding: "utf8",
    });

  it("is valid, and would not be with a fault in its ribbon", () => {
    const manifest = readFileSync(MANIFEST_FILE, "utf8");
    expect(validate(manifest)).toMatchObject({ status: 0, stderr: "- validates\n" });
    expect(validate(manifest.replace(/<Supertip>.*<\/Supertip>/s, "")).stderr).toContain("Supertip");
  });
});

describe("the manifest", () => {
  it("has the package's version, and the id under which workbooks store their runs", () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
    expect(["Id", "Version"].map((name) => elements(name)[0].textContent)).toEqual([
      "d1c096aa-7287-450a-a6eb-58016763b2ed",
      `${version}.0`,
    ]);
  });

  it("points every resid at a resource of the right kind, and has no other resource", () => {
    const kinds = {
      Image: "Images",
      Label: "ShortStrings",
      Title: "ShortStrings",
      Namespace: "ShortStrings",
      Description: "LongStrings",
    };
    const pointers = elements("*").filter((element) => element.hasAttribute("resid"));
    const wrong = pointers.filter(
      (element) => resourceOf(element)?.parentElement?.localName !== (kinds[element.localName] ?? "Urls"),
    );
    expect(wrong.map((element) => element.getAttribute("resid"))).toEqual([]);
    const resources = [...elements("Resources")[0].querySelectorAll("[id]")].map(({ id }) => id);
    expect([...new Set(pointers.map((element) => element.getAttribute("resid")))].sort()).toEqual(resources.sort());
  });

  it("runs the CALNEC functions and the pane in one long-lived page", () => {
    const pages = ["Runtime", "Page", "FunctionFile", "Action"].flatMap(elements).map(resourceOf);
    expect(pages.map((page) => page?.id)).toEqual(Array(4).fill(pages[0]!.id));
    expect(elements("Runtime")[0].getAttribute("lifetime")).toBe("long");
    expect(elements("TaskpaneId")).toEqual([]);
    expect(valueIn("en", resourceOf(elements("Namespace")[0]))).toBe("CALNEC");
  });

  it.each(Object.entries(MESSAGES))("has every text, the help and the functions' help in %s", (language, { serve }) => {
    const worded = [
      ...elements("String"),
      elements("Description")[0],
      elements("SupportUrl")[0],
      resourceOf(elements("Metadata")[0])!,
    ];
    const missing = worded.filter(
      (setting) => !/^calnec$/i.test(valueIn("en", setting)!) && !valueIn(language, setting),
    );
    expect(missing.map((setting) => setting.outerHTML)).toEqual([]);

    // The steps and the help page name the ribbon's button.
    const button = valueIn(language, resourceOf(elements("Control")[0]));
    expect(serve.keepOpen).toContain(button);
    expect(valueIn(language, elements("SupportUrl")[0])).toContain(serve.helpPage);
    expect(readFileSync(join(ROOT, "assets", serve.helpPage), "utf8")).toContain(button);
  });
});

describe("the built add-in", () => {
  it("is served at every address in the manifest, with icons of the sizes that it states", async () => {
    const { cert, key, get } = await testCertificate(scratch);
    const machine = { platform: "linux", home: scratch, run: jest.fn() };
    const { url, manifestFile, close } = await serve({ folder: BUILT, port: 0, cert, key, print() {} }, machine);
    try {
      const addresses = addressesIn(readFileSync(manifestFile, "utf8"));
      expect(addresses).toContain(`${url}functions.pt-BR.json`);
      for (const address of addresses) {
        expect(address.startsWith(url)).toBe(true);
        const { status, headers } = await get(address);
        const type = { png: "image/png", html: "text/html", js: "text/javascript", json: "application/json" }[
          address.split(".").pop()!
        ];
        expect([address, status, headers["content-type"]?.split(";")[0]]).toEqual([address, 200, type]);
      }
      const ribbon = elements("Image").filter((image) => image.hasAttribute("size"));
      for (const [size, setting] of [
        ...ribbon.map((image) => [Number(image.getAttribute("size")), resourceOf(image)] as const),
        [32, elements("IconUrl")[0]] as const,
        [64, elements("HighResolutionIconUrl")[0]] as const,
      ]) {
        const { body } = await get(url, new URL(valueIn("en", setting)!).pathname);
        expect([body.toString("latin1", 1, 4), body.readUInt32BE(16), body.readUInt32BE(20)]).toEqual([
          "PNG",
          size,
          size,
        ]);
      }
    } finally {
      await close();
    }
  });

  it("loads office.js from Microsoft in its head, and all else from its own folder", () => {
    const [head] = builtFile("taskpane.html").split("</head>");
    const sources = [...head.matchAll(/(?:src|href)="([^"]*)"/g)].map(([, source]) => source);
    expect(sources.filter((source) => /^(\w+:)?\//.test(source))).toEqual([`${OFFICE_CDN}office.js`]);
    expect(sources).toContain(
      valueIn("en", resourceOf(elements("Script")[0]))!
        .split("/")
        .pop(),
    );
  });
});
