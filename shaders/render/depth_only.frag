// For a shadow map, where the triangle alone says what is covered.
void main() {}
