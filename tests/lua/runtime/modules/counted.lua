_G.loads = (_G.loads or 0) + 1
return {}
