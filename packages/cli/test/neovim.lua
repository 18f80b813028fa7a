-- An editing session for neovim.tools.ts. It writes what it saw to seen.json.
local PATIENCE = 60000
local seen = {}
local main = vim.api.nvim_get_current_buf()

local function wait(what, condition)
  assert(vim.wait(PATIENCE, condition, 10), "waited in vain for " .. what)
end

local function set_line(buffer, number, text)
  vim.api.nvim_buf_set_lines(buffer, number - 1, number, true, { text })
end

-- The errors of main.binfmt, once they are as many as that and not those from before.
local last
local function errors(count)
  local found
  wait(count .. " errors", function()
    found = vim.tbl_map(function(each)
      local line = vim.api.nvim_buf_get_lines(main, each.lnum, each.lnum + 1, true)[1]
      return { line:sub(each.col + 1, each.end_col), each.message }
    end, vim.diagnostic.get(main))
    return #found == count and not (count > 0 and last and last[1] and last[1][2] == found[1][2])
  end)
  last = found
  return found
end

local function go_to(pattern)
  vim.api.nvim_set_current_buf(main)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern) > 0, pattern)
end

local function ask(method, more)
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
  local _, reply = next(assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, PATIENCE)))
  return reply.result, reply.error or reply.err
end

local function jump(pattern)
  go_to(pattern)
  vim.lsp.buf.definition()
  wait("a jump", function() return vim.api.nvim_get_current_buf() ~= main end)
  return vim.fn.expand("%:t") .. ": " .. vim.fn.expand("<cword>")
end

local function session()
  vim.o.hidden = true
  seen.misspelt = errors(1)
  set_line(main, 5, "  /* 😀 */ row: bytes(header.")
  seen.halfTyped = errors(1)
  vim.o.virtualedit = "onemore"
  go_to([[header\.\zs]])
  vim.fn.cursor(5, 999)
  seen.completions = vim.tbl_map(function(item) return item.label end, (ask("completion")))

  set_line(main, 5, "  /* 😀 */ row: bytes(header.kind)")
  errors(0)
  seen.jumps = { jump("kind") }
  local lib = vim.api.nvim_get_current_buf()
  seen.jumps[2] = jump([[picture: \zspng]])
  set_line(main, 5, "  /* 😀 */ row: bytes(header.width)")
  go_to("width")
  seen.hover = ask("hover").contents.value
  seen.references = vim.tbl_map(function(place)
    return vim.fn.fnamemodify(vim.uri_to_fname(place.uri), ":t") .. ":" .. place.range.start.line + 1
  end, (ask("references", { context = { includeDeclaration = true } })))
  seen.outline = vim.tbl_map(function(item) return item.text end, vim.lsp.util.symbols_to_items(ask("documentSymbol"), 0))

  set_line(lib, 3, "  other: u16le")
  seen.unsavedImport = errors(1)
  set_line(lib, 3, "  width: u16le")
  errors(0)

  go_to("width")
  seen.refusal = select(2, ask("rename", { newName = "kind" })).message
  vim.lsp.buf.rename("größe")
  wait("the rename", function() return vim.fn.getline(5):find("größe") ~= nil end)
  vim.lsp.util.apply_text_edits(ask("formatting", vim.lsp.util.make_formatting_params()), main, "utf-16")
  vim.cmd("wall")
end

local ok, problem = xpcall(session, debug.traceback)
seen.problem = not ok and problem or nil
vim.fn.writefile({ vim.json.encode(seen) }, "seen.json")
vim.cmd("qall!")
