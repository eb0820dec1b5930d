// The camera stays in the middle of the box under any transform.
void vertex(inout Vertex v) {
  v.transform = mat4(1.0);
}
