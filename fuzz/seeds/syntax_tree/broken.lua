if x then f(1, end
local = "open
