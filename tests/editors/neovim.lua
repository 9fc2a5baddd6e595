-- Run in Neovim with a spec open and the manual's lines loaded: uses the server as a user would, and prints what comes of it.
local function show(text) io.stdout:write(text, '\n') end
local function line(number) return vim.api.nvim_buf_get_lines(0, number - 1, number, true)[1] end
local function await(condition) assert(vim.wait(120000, condition, 10), 'the server did not answer') end

local function ask(method, row, before, more)
  vim.api.nvim_win_set_cursor(0, { row, line(row):find(before, 1, true) - 1 })
  local parameters = vim.tbl_extend('force', vim.lsp.util.make_position_params(0, 'utf-16'), more or {})
  local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, parameters, 120000))
  return assert(answer.result, vim.inspect(answer))
end

local ok, failure = pcall(function()
  await(function() return #vim.diagnostic.get(0) == 1 end)
  local mistake = vim.diagnostic.get(0)[1]
  show(mistake.code .. ' ' .. line(mistake.lnum + 1):sub(mistake.col + 1, mistake.end_col))

  local caret = { line = mistake.lnum, character = 0 }
  local fix = ask('codeAction', 2, 'push', { range = { start = caret, ['end'] = caret }, context = { diagnostics = {} } })[1]
  vim.lsp.util.apply_workspace_edit(fix.edit, 'utf-16')
  await(function() return #vim.diagnostic.get(0) == 0 end)
  show(line(2))

  show(ask('hover', 2, 'Face').contents.value)
  show(table.concat(vim.tbl_map(function(item) return item.label end, ask('completion', 2, 'Inner')), ' '))
  show(vim.fn.fnamemodify(vim.uri_to_fname(ask('definition', 2, 'Inner')[1].uri), ':t'))
  vim.lsp.util.apply_workspace_edit(ask('rename', 2, 'Inner', { newName = 'Tag' }), 'utf-16')
  show(line(2))
end)
show(ok and 'done' or failure)
vim.cmd('qall!')
