// The CLI's test builders want an application to take their options from.
export {};
