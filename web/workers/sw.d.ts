// The build puts these in front of the service worker.
declare const CHECKSUMS: Record<string, import("../js/intact.js").Checksum>;
declare const { asResponse, fetchIntact, packedIfUsable, recallIntact }: typeof import("../js/intact.js");
