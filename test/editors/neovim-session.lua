-- Does what a user would in the open file, and prints as JSON what Neovim then shows.

local function await(what, get)
  local found
  local has_come = vim.wait(30000, function()
    found = get()
    return found
  end, 20)
  assert(has_come, 'Neovim never showed ' .. what)
  return found
end

--- All the hints, once the one of the second line begins with `second`.
local function hints(second)
  return await('a hint of ' .. second, function()
    local labels = {}
    for _, each in ipairs(vim.lsp.inlay_hint.get({ bufnr = 0 })) do
      labels[each.inlay_hint.position.line + 1] = each.inlay_hint.label
    end
    return vim.startswith(labels[2] or '', second) and labels
  end)
end

local function lenses()
  local titles = vim.tbl_map(function(each)
    return each.lens.command.title
  end, vim.lsp.codelens.get({ bufnr = 0 }))
  return #titles > 0 and titles
end

local function floating_text()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= '' then
      return table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, true), '\n')
    end
  end
end

local function session()
  local shown = { hints = hints('Bob'), lenses = await('a lens', lenses) }
  vim.cmd('normal 2Gf2K')
  shown.hover = await('a hover', floating_text)
  vim.cmd('normal! ggoprint(size)')
  shown.edited = hints('Not committed')
  vim.cmd('silent write')
  vim.system({ 'git', 'commit', '--all', '--message', 'Print the size' }):wait()
  shown.committed = hints('Tester')
  io.stdout:write(vim.json.encode(shown))
end

vim.schedule(function()
  xpcall(session, function(failure)
    io.stderr:write(failure)
  end)
  vim.cmd('qall!')
end)
