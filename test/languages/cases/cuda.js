export const valid = [
  'template <int N> __global__ void __launch_bounds__(256) a(float *__restrict__ b) { extern __shared__ float c[]; }\nvoid d() { a<2><<<1, 2, 0, e>>>(f); }',
];

export const same = ['void a() { b<<<«→ »1,«→ »2«→ »>>>(c); }'];

export const different = ['#define A« →»(b) c'];
