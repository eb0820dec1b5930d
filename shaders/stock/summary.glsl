// What a reduction knows of some values. Doubles hold every int and uint, and keep the sum of
// millions of floats accurate.
struct Summary {
  dvec4 least, greatest, sum, count;
};
