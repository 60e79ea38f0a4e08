// npm runs scripts in the package's folder, but the user's paths start from where the command was typed.
process.chdir(process.env.INIT_CWD ?? '.')
delete process.env.INIT_CWD
await import('./slabwright.js')
