#!lua
local a <const>, b = 1, {x = 2, [3] = 4; 5}
function t.f:m(x, ...) return -x ^ 2 .. #b end
for i = 1, 2 do if a then break elseif b then goto e else f "s" end end
for k, v in p(t) do t[k].y, z = v:g{}, not v end
while a < 1 do repeat ; until b end ::e::
