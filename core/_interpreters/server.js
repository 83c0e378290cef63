// Node's end of the protocol in __init__.py. The block keeps its names from the user's code.
{
  const { isAbsolute } = require("path");
  const { pathToFileURL } = require("url");
  const write = process.stdout.write.bind(process.stdout);
  let target;

  async function load(location) {
    try {
      const loaded = require(location);
      if (!require("util").types.isModuleNamespaceObject(loaded)) return ["require", loaded];
    } catch (error) {
      const mayNeedImport = /^ERR_(REQUIRE_|PACKAGE_PATH_NOT_EXPORTED)/.test(error?.code);
      if (!mayNeedImport && !(error instanceof SyntaxError)) throw error;
    }
    return ["import", await import(isAbsolute(location) ? pathToFileURL(location) : location)];
  }

  const actions = {
    // Reply with the version, the way to load the module, the path to the function, and the loaded files.
    async choose(location, name) {
      const [way, loaded] = await load(String(location));
      const parts = String(name).split(".").filter(Boolean);
      if (way === "import" && "default" in loaded && !(parts[0] in loaded)) parts.unshift("default");
      let owner, found = loaded;
      for (const part of parts) [owner, found] = [found, found?.[part]];
      if (typeof found !== "function") {
        const offered = Object.keys(found ?? owner ?? {}).slice(0, 8).join(", ") || "nothing";
        throw `it exports no function ${name}`.trim() + `; it has ${offered}`;
      }
      target = found.bind(owner);
      return [process.version, way, parts.join("."), ...Object.keys(require.cache)];
    },

    singly(...fields) {
      const columns = fields.map((bytes) => new Float64Array(Uint8Array.from(bytes).buffer));
      const rows = Array.from(columns[0], (_, at) => columns.map((column) => column[at]));
      const start = process.hrtime.bigint();
      const values = rows.map((row) => target(...row));
      const seconds = Number(process.hrtime.bigint() - start) / 1e9;
      for (const value of values) {
        if (typeof value !== "number") throw `it returned ${value?.constructor?.name ?? value}, and not a real number`;
      }
      return [Float64Array.from(values).buffer, Float64Array.of(seconds).buffer];
    },
  };

  (async () => {
    for await (const line of require("readline").createInterface({ input: process.stdin })) {
      const [action, ...fields] = line.split(",").slice(0, -1);
      let outcome = "ok", reply;
      try {
        reply = await actions[action](...fields.map((field) => Buffer.from(field, "hex")));
      } catch (error) {
        [outcome, reply] = ["error", [String(error)]];
      }
      write(`\ntailproof-reply ${[outcome, ...reply.map((field) => Buffer.from(field).toString("hex"))]}\n`);
    }
    process.exit();
  })();
}
