// Shows on the square the region of the texture that its data gives.
void vertex(inout Vertex v) { v.uv = mix(v.data.xy, v.data.zw, v.position.xy); }
