declare module 'lerc' {
  const lerc: { decode(bytes: ArrayBuffer): { pixels: ArrayLike<number>[]; mask: Uint8Array | null } };
  export default lerc;
}
