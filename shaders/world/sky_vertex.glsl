// The sky stays upright under any transform.
void vertex(inout Vertex v) {
  v.transform = mat4(1.0);
}
