/** The two channels between the shell and its preload script. Both carry only bytes. */
export const callChannel = 'slabwright:call'
export const eventChannel = 'slabwright:event'
