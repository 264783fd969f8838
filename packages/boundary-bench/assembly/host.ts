// WASM cannot look inside a JavaScript value, so src/wasm.ts does it through these imports.

export declare function getX(point: externref): f64;
export declare function getY(point: externref): f64;
export declare function getZ(point: externref): f64;
export declare function newPoint(x: f64, y: f64, z: f64): externref;
export declare function invoke(callback: externref, value: f64): f64;
