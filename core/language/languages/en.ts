// Every text that the app shows, as ICU messages. To add a language, see docs/translating.md.
// In a plural, `#` groups the digits and the count's own name does not.
export default {
  // The language's name for itself.
  'language.name': 'English',
  // Empty where no space follows a full stop.
  'language.betweenSentences': ' ',

  // As printed on the keyboards of this language. The last five are gestures, shown like keys.
  'key.ctrl': 'Ctrl',
  'key.alt': 'Alt',
  'key.shift': 'Shift',
  'key.enter': 'Enter',
  'key.esc': 'Esc',
  'key.space': 'Space',
  'key.tab': 'Tab',
  'key.backspace': 'Backspace',
  'key.delete': 'Delete',
  'key.insert': 'Insert',
  'key.home': 'Home',
  'key.end': 'End',
  'key.pageUp': 'PageUp',
  'key.pageDown': 'PageDown',
  'key.up': 'Up',
  'key.down': 'Down',
  'key.left': 'Left',
  'key.right': 'Right',
  'key.printScreen': 'PrintScreen',
  'key.scrollLock': 'ScrollLock',
  'key.contextMenu': 'ContextMenu',
  'key.arrows': 'Arrows',
  'key.click': 'Click',
  'key.drag': 'Drag',
  'key.wheel': 'Wheel',
  'key.middleDrag': 'Middle drag',

  'size.bytes': '{size, plural, one {# byte} other {# bytes}}',
  'size.kB': '{size, number} kB',
  'size.MB': '{size, number} MB',
  'size.GB': '{size, number} GB',
  'size.TB': '{size, number} TB',

  'common.cancel': 'Cancel',
  'common.close': 'Close',
  'common.discard': 'Discard',
  'common.keepEditing': 'Keep editing',
  'common.delete': 'Delete',
  'common.remove': 'Remove',
  'common.dismiss': 'Dismiss',
  'common.undo': 'Undo',
  'common.redo': 'Redo',
  'common.settings': 'Settings',
  'common.history': 'History',
  'common.sendTo': 'Send to',
  'common.showInFolder': 'Show in folder',
  'common.openFolder': 'Open folder',
  'common.quit': 'Quit',
  'common.keyboardShortcuts': 'Keyboard shortcuts',
  'common.zoomIn': 'Zoom in',
  'common.zoomOut': 'Zoom out',
  'common.move': 'Move',
  'common.width': 'Width',
  'common.height': 'Height',
  'common.size': 'Size',
  'common.format': 'Format',
  'common.dither': 'Dither',
  'common.stopRecording': 'Stop recording',
  'common.nothingLeaves': 'Nothing leaves this computer.',
  'common.readingText': 'Reading the text',

  // Verbs: what is done with a snip. To pin is to keep it on top of other windows.
  'action.copy': 'Copy',
  'action.pin': 'Pin',
  'action.save': 'Save',
  'action.edit': 'Open in editor',
  'action.edit.short': 'Edit',
  'action.edit.step': 'Open the editor',
  'action.copyFile': 'Copy as a file',
  'action.saveAs': 'Save as…',
  'action.saveAsBmp': 'Save as BMP…',
  'action.savePdf': 'Save as PDF…',
  'action.print': 'Print…',

  // Ways to take a snip. “Record” and “Scroll” are verbs.
  'mode.region': 'Region',
  'mode.allScreens': 'All screens',
  'mode.lastRegion': 'Last region',
  'mode.activeWindow': 'Active window',
  'mode.scrolling': 'Scrolling page',
  'mode.scrolling.prompt': 'Select the part that scrolls',
  'mode.scrolling.confirm': 'Scroll',
  'mode.scrolling.fromOverlay': 'Scrolling capture',
  'mode.text': 'Copy text',
  'mode.text.prompt': 'Select the text to copy',
  'mode.record': 'Record',
  'mode.record.prompt': 'Select what to record',

  'pinCommand.fainter': 'Fainter',
  'pinCommand.stronger': 'Stronger',
  'pinCommand.reset': 'Actual size, opaque',
  'pinCommand.clickThrough': 'Let clicks through',
  'pinCommand.menu': 'Menu',
  'action.drag': 'Drag out',

  'overlay.frozenScreen': 'Frozen screen',
  'overlay.selectionSize': 'Selection size',
  'overlay.prompt.drag': 'Drag to select',
  'overlay.prompt.dragOrClick': 'Drag, or click a window',
  'overlay.prompt.ellipse': 'Drag an ellipse',
  'overlay.prompt.freeform': 'Draw around what you want',
  // One of the prompts above, and a ratio such as 16:9.
  'overlay.prompt.atRatio': '{prompt} ({ratio})',
  // Each of these five follows a key cap and says, very briefly, what that key selects or does.
  'overlay.hint.ellipse': 'ellipse',
  'overlay.hint.freeform': 'freeform',
  'overlay.hint.monitor': 'monitor',
  'overlay.hint.allKeys': 'all keys',
  'overlay.hint.cancel': 'cancel',
  // Follows a key cap, under a colour's code. There is room for about 16 letters.
  'overlay.hint.copyColour': 'copies it',
  'overlay.selectMonitor': 'Select the monitor',
  'overlay.selectWindow': 'Select a window',
  'overlay.startSelection': 'Start a selection',
  'overlay.discard.title': 'Discard this snip?',
  'overlay.discard.detail': 'What you drew and typed will be lost.',

  // A noun: the name of the toolbar, here and in the overlay.
  'editor.toolbar': 'Snip',
  'editor.more': 'More',
  'editor.picture': 'Picture',
  'editor.hint': 'Choose a tool to draw, or click an annotation to change it. Press {key} for the keys.',
  'editor.open': 'Open…',
  'editor.unsaved': 'Unsaved',
  'editor.dragHint': 'Drag the snip into any program, as a file',
  'editor.notDelivered': 'Your snip is still here: try again, or keep it another way.',
  // A noun: the name of a group of buttons.
  'editor.zoom': 'Zoom',
  'editor.zoom.fit': 'Fit to the window',
  'editor.zoom.actual': 'Actual size',
  // Each {percent} comes with its sign: 50%.
  'editor.zoom.showActual': '{percent}; show actual size',
  'editor.closing.label': 'Unsaved work',
  'editor.closing.title': 'Save this snip before closing?',
  'editor.closing.detail': 'It has not been saved or copied since it last changed.',
  'editor.drop.newWindow': 'Open in a new window',
  'editor.drop.tooLarge': '{file} is larger than 1 GiB.',
  'editor.drop.unreadable': '{file} is not a file that can be read.',
  'editor.drop.tooMany': 'Drop at most {max, plural, one {# picture} other {# pictures}} at a time.',
  'editor.typeNumber': 'Type a number from {min, number} to {max, number}.',
  'editor.typeWholeNumber': 'Type a whole number from {min} to {max}.',

  'tool.select': 'Select',
  'tool.crop': 'Crop',
  'tool.arrow': 'Arrow',
  'tool.rectangle': 'Rectangle',
  'tool.ellipse': 'Ellipse',
  'tool.line': 'Line',
  'tool.pen': 'Pen',
  'tool.highlighter': 'Highlighter',
  'tool.text': 'Text',
  'tool.step': 'Numbered step',
  // Covers a part of the picture so that it cannot be read.
  'tool.redact': 'Redact',
  // A speech bubble.
  'tool.callout': 'Callout',
  // Dims all but a part of the picture.
  'tool.spotlight': 'Spotlight',
  'tool.magnifier': 'Magnifier',
  'tool.eraser': 'Eraser',
  // Inverts colours.
  'tool.invert': 'Invert',
  'tool.ruler': 'Ruler',
  'tool.eyedropper': 'Eyedropper',
  'tool.cut': 'Cut out a strip',
  'tool.more': 'More tools',
  // Read out when a tool is chosen. {tool} is one of the names above, unchanged, so "Tool: {tool}" will do.
  'tool.chosen': '{tool} tool',
  'tool.putEyedropperAway': 'Put the eyedropper away',
  'tool.moveEyedropper': 'Move the eyedropper',
  'tool.cancelDrag': 'Cancel the drag',

  // Nouns for what the tools have drawn. Each starts an `annotation.selected` message.
  'shape.arrow': 'Arrow',
  'shape.rectangle': 'Rectangle',
  'shape.ellipse': 'Ellipse',
  'shape.line': 'Line',
  'shape.pen': 'Pen stroke',
  'shape.highlight': 'Highlight',
  'shape.text': 'Text',
  'shape.step': 'Step',
  'shape.redaction': 'Redaction',
  'shape.callout': 'Callout',
  'shape.spotlight': 'Spotlight',
  'shape.magnifier': 'Magnifier',
  'shape.erased': 'Erased area',
  'shape.inversion': 'Inversion',
  'shape.ruler': 'Ruler',
  'shape.image': 'Pasted image',

  // Read out: what is selected, its position and size in pixels, and its place among all annotations.
  'annotation.selected': '{shape} at {x}, {y}, {width} by {height}; {place} of {count}',
  'annotation.selected.text': '{shape} “{text}” at {x}, {y}, {width} by {height}; {place} of {count}',
  'annotation.selected.step': '{shape} {step} at {x}, {y}, {width} by {height}; {place} of {count}',
  'annotation.textField': 'Annotation text',
  'annotation.tooMany':
    'A snip holds at most {max, plural, one {{max} annotation} other {{max} annotations}}.',
  // The name of the group of buttons that duplicate, reorder and delete.
  'annotation.arrange': 'Arrange',
  // A verb.
  'annotation.duplicate': 'Duplicate',
  'annotation.bringToFront': 'Bring to front',
  'annotation.sendToBack': 'Send to back',
  'annotation.bringForward': 'Bring forward',
  'annotation.sendBackward': 'Send backward',
  'annotation.pasteImage': 'Paste image',
  'annotation.draw': 'Draw with the tool',
  'annotation.selectNext': 'Select the next',
  'annotation.selectPrevious': 'Select the previous',
  'annotation.deselect': 'Deselect',
  'annotation.editText': 'Edit the text',
  'annotation.thicker': 'Thicker or larger',
  'annotation.thinner': 'Thinner or smaller',
  'annotation.resize': 'Resize',
  'annotation.moveOtherEnd': 'Move the other end',

  'style.title': 'Style',
  'style.colour': 'Colour',
  'style.colour.red': 'Red',
  'style.colour.orange': 'Orange',
  'style.colour.yellow': 'Yellow',
  'style.colour.green': 'Green',
  'style.colour.blue': 'Blue',
  'style.colour.violet': 'Violet',
  'style.colour.white': 'White',
  'style.colour.black': 'Black',
  'style.colour.custom': 'Custom colour',
  'style.colour.hex': 'Hex colour',
  'style.colour.hue': 'Hue',
  'style.colour.saturation': 'Saturation',
  'style.colour.brightness': 'Brightness',
  'style.colour.copy': 'Copy colour',
  // {colour} is a code such as #FF3B30.
  'style.colour.copied': 'Copied {colour}',
  'style.colour.picked': 'Picked {colour}',
  // How thick a line is.
  'style.width': 'Width',
  'style.width.thin': 'Thin',
  'style.width.medium': 'Medium',
  'style.width.thick': 'Thick',
  'style.width.heavy': 'Heavy',
  // How large text is.
  'style.size': 'Size',
  'style.size.small': 'Small',
  'style.size.medium': 'Medium',
  'style.size.large': 'Large',
  'style.size.huge': 'Huge',
  // Explains the number beside the widths or sizes. {more} and {less} are keys.
  'style.amount': 'Pixels; adjust with {more} and {less}',
  // A noun.
  'style.fill': 'Fill',
  'style.fill.none': 'No fill',
  'style.fill.tinted': 'Tinted',
  'style.fill.filled': 'Filled',
  // A noun: how a redaction looks.
  'style.look': 'Look',
  'style.look.solid': 'Solid',
  'style.look.pixelated': 'Pixelated',
  'style.look.blurred': 'Blurred',
  // A noun: the kind of line.
  'style.stroke': 'Stroke',
  'style.stroke.dashed': 'Dashed',
  'style.stroke.curved': 'Curved',
  'style.lens': 'Lens',
  'style.lens.zoom': 'Enlarge {zoom, plural, one {# time} other {# times}}',
  'style.lens.round': 'Round lens',

  'selection.title': 'Selection',
  'selection.rectangular': 'Rectangular selection',
  'selection.elliptical': 'Elliptical selection',
  'selection.freeform': 'Freeform selection',
  'selection.fixedRatio': 'Fixed ratio',
  'selection.anyRatio': 'Any ratio',
  'selection.nextRatio': 'Next fixed ratio',
  // "Type" is a verb.
  'selection.typeSize': 'Type size and position',
  'selection.left': 'Left edge',
  'selection.top': 'Top edge',
  // One or two letters before each field: width, height, left edge, top edge.
  'selection.letter.width': 'W',
  'selection.letter.height': 'H',
  'selection.letter.left': 'X',
  'selection.letter.top': 'Y',
  'selection.moveCrop': 'Move the crop',
  'selection.resizeCrop': 'Resize the crop',
  'selection.removeCrop': 'Remove the crop',

  'canvas.title': 'Canvas',
  'canvas.turn': 'Rotate and flip',
  'canvas.rotateRight': 'Rotate right',
  'canvas.rotateLeft': 'Rotate left',
  'canvas.flipHorizontally': 'Flip horizontally',
  'canvas.flipVertically': 'Flip vertically',
  'canvas.textRemoved': 'Hidden or cropped text would have come into view, so it was removed.',
  'canvas.addPicture': 'Add a picture',
  'canvas.paste.right': 'Paste on the right',
  'canvas.paste.below': 'Paste below',
  'canvas.paste.left': 'Paste on the left',
  'canvas.paste.above': 'Paste above',
  'canvas.placePicture': 'Place the picture',
  'canvas.put.right': 'Put on the right',
  'canvas.put.below': 'Put below',
  'canvas.put.left': 'Put on the left',
  'canvas.put.above': 'Put above',
  'canvas.drop.right': 'Add on the right',
  'canvas.drop.below': 'Add below',
  'canvas.drop.left': 'Add on the left',
  'canvas.drop.above': 'Add above',
  // A verb: make the picture larger or smaller.
  'canvas.scale': 'Scale',
  'canvas.scale.percent': 'Percent',
  'canvas.scale.to1x': 'Scale back to 1×',
  // Each {percent} comes with its sign: 150%.
  'canvas.scale.fromMonitor': 'Back to 1× from a monitor at {percent}',
  'canvas.scale.status': 'Scaled to {percent}',
  // A noun: rows or columns of pixels that are cut out of the picture, which closes up.
  'canvas.strip': 'Strip',
  'canvas.strip.hint': 'Drag over the rows or columns to take out.',
  'canvas.strip.rows': 'Rows',
  'canvas.strip.columns': 'Columns',
  // Before the field for the row or column at which the strip starts.
  'canvas.strip.from': 'From',
  // A verb. Nothing goes to the clipboard.
  'canvas.strip.cut': 'Cut',
  'canvas.strip.type': 'Type the strip to cut',
  'canvas.strip.pixels': '{size} px',
  'canvas.strip.outside': 'The strip lies outside the picture.',
  // A join is where two frames of a scrolling capture meet. “Overlap more” and “Overlap less” are commands.
  'join.label': 'Uncertain join',
  'join.overlap': '{size} px overlap',
  'join.closer': 'Overlap more',
  'join.apart': 'Overlap less',
  'join.accept': 'It looks right',
  'join.next': 'Go to the next uncertain join',

  // A noun: the margin, background and shadow around the picture.
  'frame.title': 'Frame',
  'frame.close': 'Close the panel',
  'frame.hint': 'Choose a frame, then adjust it here.',
  'frame.presets': 'Presets',
  'frame.preset.none': 'None',
  'frame.preset.margin': 'Margin',
  'frame.preset.shadow': 'Shadow',
  'frame.preset.paper': 'Paper',
  'frame.preset.slate': 'Slate',
  'frame.preset.violet': 'Violet',
  'frame.preset.ocean': 'Ocean',
  'frame.preset.sunset': 'Sunset',
  'frame.preset.meadow': 'Meadow',
  // Before sliders.
  'frame.padding': 'Padding',
  'frame.corners': 'Corners',
  'frame.shadow': 'Shadow',
  'frame.angle': 'Angle',
  'frame.background': 'Background',
  'frame.colour': 'Colour',
  'frame.gradient': 'Gradient',
  // The first and the last colour of a gradient.
  'frame.gradient.from': 'From',
  'frame.gradient.to': 'To',
  // An adjective: transparent.
  'frame.clear': 'Clear',
  'frame.clear.hint': 'A format without transparency, such as JPEG, gets white.',

  'reading.menu': 'Text, codes and secrets',
  // {title} says what is going on: "Reading the text".
  'reading.ongoing': '{title}…',
  'reading.cancel': 'Cancel reading',
  'reading.nothingSent': 'Nothing was sent. Try again when this ends.',
  'reading.copied': 'Copied {lines, plural, one {# line} other {# lines}} of text',
  // {shortfall} is whole sentences about what was left out.
  'reading.copiedPart': 'Copied {lines, plural, one {# line} other {# lines}} of text. {shortfall}',

  // QR codes and bar codes.
  'codes.title': 'Codes',
  'codes.scan': 'Scan codes',
  'codes.looking': 'Looking for codes',
  'codes.none': 'No QR or bar code was found in the selection.',
  'codes.found': '{count, plural, one {# code} other {# codes}} in the selection',
  'codes.opens': 'Opens {link}',
  'codes.copy': 'Copy content',
  'codes.copied': 'Copied',
  'codes.openLink': 'Open link',
  'codes.linkOpened': 'Sent to your browser',

  'secrets.hide': 'Hide secrets',
  'secrets.looking': 'Looking for secrets',
  // Starts with the name of the command, `secrets.hide`.
  'secrets.cancelled': 'Hide secrets was cancelled, and has hidden nothing.',
  // Each box covers a secret.
  'secrets.added': 'Added {count, plural, one {# box} other {# boxes}}',
  'secrets.none': 'No secrets found',
  'secrets.caution': 'It can miss things: check the picture before you share it.',
  'secrets.dismissReport': 'Dismiss the report',
  'words.select': 'Select text',
  'words.find': 'Find text',
  'words.matches': '{count, plural, =0 {No match} one {# match} other {# matches}}',
  'words.hideAll': 'Hide all',
  'words.highlightAll': 'Highlight all',
  'words.column': 'This heading has {count, plural, one {# cell} other {# cells}} under it',
  'words.column.take': 'Take the column',
  'unsearched.title': 'Go on without a search for secrets?',
  'unsearched.snip': 'The last search did not finish, so this snip may still show secrets.',
  'unsearched.recording':
    'The recording has not been searched from start to end, so it may still show secrets.',
  'unsearched.search': 'Search again',
  'unsearched.skip': 'Go on unsearched',
  'unsearched.refused': 'It has not been searched for secrets, so nothing was sent.',

  'shortcuts.keys': 'Keys',
  // Headings in the list of keys.
  'shortcuts.section.tools': 'Tools',
  'shortcuts.section.annotations': 'Annotations',
  'shortcuts.section.read': 'Read',
  'shortcuts.section.finish': 'Finish',
  'shortcuts.section.move': 'Move and resize',
  'shortcuts.section.start': 'Start',
  'shortcuts.section.view': 'View',
  'shortcuts.tenPixels': 'Ten pixels at a time',
  // Adjectives: a box that is drawn stays square, and a line straight.
  'shortcuts.constrain': 'Square, straight',
  'shortcuts.selectWithAnyTool': 'Select with any tool',
  'shortcuts.zoomAtPointer': 'Zoom at the pointer',
  // A verb: move the view.
  'shortcuts.pan': 'Pan',

  'shared.desktopKeys.kept': 'The desktop keeps these keys. Change them in its keyboard settings.',
  // {command} shows on a line of its own, so it comes last.
  'shared.desktopKeys.none':
    'This desktop has given Blitsnip no hotkeys. In its keyboard settings, bind a key to: {command}',
  'shared.openWindowsSettings': 'Open Windows settings',
  'shared.closeWindow': 'Close the window',
  'shared.percent': '{share, number, percent}',

  'settings.section.general': 'General',
  'settings.section.hotkeys': 'Hotkeys',
  'settings.section.actions': 'Actions',
  'settings.section.saving': 'Saving',
  'settings.section.recording': 'Recording',
  'settings.section.reading': 'Text and secrets',
  'settings.nextSection': 'Next section',
  'settings.previousSection': 'Previous section',
  'settings.sections': 'Sections',
  'settings.language': 'Language',
  'settings.language.hint': 'The translations were made by a language model',
  // The choice that follows the system. {name} is that language's name for itself.
  'settings.language.system': 'System ({name})',
  'settings.theme': 'Theme',
  'settings.theme.system': 'System',
  'settings.theme.light': 'Light',
  'settings.theme.dark': 'Dark',
  'settings.copyAfterSave': 'Copy after saving',
  'settings.copyAfterSave.hint': 'A saved snip also goes to the clipboard',
  'settings.cursor': 'Include the cursor',
  'settings.cursor.hint': 'Draws the mouse cursor into the snip',
  'settings.cursor.always': 'Plasma draws the cursor into every snip. Install Spectacle to leave it out.',
  'settings.overlayHint': 'Show the hint',
  'settings.overlayHint.hint': 'Lists the keys until you have made a selection',
  'settings.startAtLogin': 'Start at login',
  'settings.startAtLogin.hint': 'Waits in the tray, without a window',
  'settings.trayIcon': 'Show the tray icon',
  'settings.trayIcon.hint': 'Without it, start Blitsnip again to reach its menu',
  'settings.quitWhenIdle': 'Quit when idle',
  'settings.quitWhenIdle.hint':
    'Frees its memory. The hotkeys then stop, so give the command “{command}” a key',
  'settings.file': 'Settings file',
  'settings.file.hint': 'Edits made by hand apply as soon as you save them',
  'settings.file.show': 'Show file',
  'settings.hotkeys.unusable':
    '{keys} cannot be a hotkey. Use a letter, a digit, a function key or {printScreen}.',
  'settings.hotkeys.neededForTyping': '{keys} is needed for typing. Hold {ctrl} or {alt} with it.',
  'settings.hotkeys.press': 'Press the keys, or {esc}',
  'settings.hotkeys.remove': 'Remove {keys}',
  // A hotkey that snips a region and sends it to the user's own action {name}.
  'settings.hotkeys.ownAction': 'Region to “{name}”',
  'settings.hotkeys.add': 'Add a key',
  // A verb: the button that changes a hotkey or an action.
  'settings.change': 'Change',
  'settings.hotkeys.hint': 'These work in every program. Click one, then press its new keys.',
  'settings.hotkeys.restore': 'Restore defaults',
  'settings.steps.hideSecrets': 'Hide secrets for review',
  'settings.steps.annotate': 'Annotate in place',
  'settings.steps.sendTo': 'Send to “{name}”',
  'settings.steps.enterCopies': 'The overlay stays open, and {enter} copies the snip',
  'settings.steps.enterRuns': 'The overlay stays open, and {enter} runs the remaining steps',
  'settings.steps.runAtOnce': 'These steps run as soon as you have made a selection',
  'settings.steps.title': 'After a capture',
  'settings.steps.add': 'Add a step',
  'settings.steps.list': 'Steps after a capture',
  'settings.steps.missing': 'There is no such action',
  // Moves a step up the list.
  'settings.steps.earlier': 'Earlier',
  'settings.steps.later': 'Later',
  'settings.ownActions.remove.title': 'Remove “{name}”?',
  'settings.ownActions.remove.detail':
    'It also leaves the steps after a capture. The program itself stays installed.',
  'settings.ownActions': 'Your own actions',
  // Names common.sendTo and settings.section.hotkeys.
  'settings.ownActions.hint': 'They show under Send to. Give them keys under Hotkeys.',
  'settings.ownActions.emptyHint': 'Hand a snip to any program: upload it with curl, or open it in GIMP',
  'settings.ownActions.add': 'New action…',
  'settings.card': 'Show a card',
  'settings.card.hint': 'A finished snip waits in the corner, to be dragged into any program',
  'settings.actionForm.changeTitle': 'Change the action',
  'settings.actionForm.newTitle': 'New action',
  'settings.actionForm.name': 'Name',
  // An example of an action's name.
  'settings.actionForm.name.example': 'Upload',
  'settings.actionForm.program': 'Program',
  'settings.browse': 'Browse…',
  'settings.actionForm.arguments': 'Arguments',
  'settings.actionForm.arguments.hint': 'One on each line, with no quotes around it. No shell reads them.',
  'settings.insertField': 'Insert a field',
  // Stands before the next three: what Blitsnip does once it has started the program.
  'settings.actionForm.then': 'Then',
  'settings.actionForm.wait': 'Wait for it',
  'settings.actionForm.copyOutput': 'Copy what it prints',
  'settings.actionForm.staysOpen': 'Leave it open',
  'settings.actionForm.nameTaken': 'Another action has that name.',
  'settings.actionForm.arguments.inputHint':
    'One on each line. Without {field}, the program gets the picture as its input.',
  'settings.folder': 'Folder',
  'settings.counter': 'Next number',
  'settings.format.hint': 'Dragged files are PNG until you choose one',
  'settings.bmpDepth': 'BMP depth',
  'settings.bmpDither.hint': 'Smoother photos, grainier text',
  'settings.jpegQuality': 'JPEG quality',
  'settings.nameTemplate': 'File name',
  'settings.nameTemplate.hint': 'A slash makes a subfolder',
  'settings.nameTemplate.example': 'Example name',
  // The title of a made-up window, in the example of a file name.
  'settings.nameTemplate.exampleTitle': 'Notes - Editor',
  'settings.recordFps': 'Frame rate',
  'settings.recordFps.hint': 'Frames a second',
  'settings.recordCountdown': 'Countdown',
  'settings.recordCountdown.hint': 'Seconds before it starts',
  'settings.recordCountdown.none': 'None',
  // “Hide secrets” is the name of a command, here and in the hint.
  'settings.patterns.blocked': 'Hide secrets will not run until this is put right.',
  'settings.patterns': 'Your own patterns',
  'settings.secretKinds': 'What Hide secrets looks for',
  'settings.secretKinds.hint': 'Names and addresses are found by their label or column heading.',
  'settings.patterns.hint': 'Hide secrets also covers these. One regular expression to a line',
  // Those in which text is recognised.
  'settings.textLanguages': 'Languages',
  'settings.textLanguages.hint': 'The main one first, as in deu+eng',
  'settings.languageFolder': 'Language folder',
  'settings.languageFolder.hint': 'Holds NAME.traineddata files',
  'settings.languageFolder.choose': 'Choose…',
  'settings.reading.note': 'English is built in. Text is read on this computer, and nothing is downloaded.',
  'settings.history': 'Keep a history',
  'settings.history.hint': 'Every finished snip, with its annotations still editable',
  'settings.historyText': 'Search by the text in snips',
  'settings.historyText.hint': 'Reads what is left after redaction. Switching it off removes the text',
  'settings.historyLimit': 'Size limit',
  'settings.historyLimit.hint': 'Past it, the oldest snips go',
  'settings.historyLimit.unit': 'MB',
  'settings.history.stored': 'Stored now',
  'settings.history.stored.nothing': 'Nothing',
  'settings.history.open': 'Open history',
  'settings.history.clear': 'Delete all…',
  'settings.history.note':
    'The history stays on this computer, in your own account. Pixels that you redact or crop away are never stored.',
  'settings.history.clear.title': 'Delete the whole history?',
  'settings.history.clear.confirm': 'Delete all',
  'settings.historyLimit.confirm': 'Delete the oldest',
  'settings.historyLimit.title': 'Limit the history to {limit} MB?',
  'settings.historyLimit.detail': 'It holds {size} now, so the oldest snips will be deleted.',
  'settings.nameTemplate.lastGood': 'The last good name stays in use.',

  'history.delete.detail': 'This cannot be undone. Files that you saved stay where they are.',
  'history.taken': '{when, date, medium}, {when, time, short}',
  'history.takenToday': 'Today, {when, time, short}',
  // A noun, as is the next: the title of an entry that has no other.
  'history.recording': 'Recording',
  'history.snip': 'Snip',
  'history.tickHint': 'Tick snips to use several at once',
  'history.snips': 'Snips',
  'history.deleteAtOnce': 'Delete without asking',
  'history.deleteShown': 'Delete all that are shown',
  'history.joinSideBySide': 'Join side by side',
  'history.joinStacked': 'Join stacked',
  'history.deleteTicked': 'Delete the ticked snips',
  'history.untickAll': 'Untick all',
  'history.rename': 'Rename',
  'history.name': 'Name',
  'history.star': 'Star, to keep it',
  'history.unstar': 'Remove the star',
  'history.starred': 'Starred',
  'history.tick': 'Tick or untick',
  'history.copyTicked': 'Copy the ticked as files',
  'history.saveTicked': 'Save the ticked in a folder…',
  'history.delete.starred': 'This includes {count, plural, one {# starred snip} other {# starred snips}}.',
  'history.settings': 'History settings',
  'history.keys.choose': 'Choose a snip',
  'history.keys.tick': 'Tick it, to use several',
  'history.keys.drag': 'Take it out as a file',
  'history.search': 'Search',
  'history.search.clear': 'Clear the search',
  'history.count': '{count, plural, one {# snip} other {# snips}}',
  'history.countShown': '{shown, number} of {count, plural, one {# snip} other {# snips}}',
  // Two sizes, such as 12 MB of 500 MB.
  'history.room': '{used} of {limit}',
  'history.damaged':
    '{count, plural, one {# snip} other {# snips}} cannot be read: damaged, or from a newer Blitsnip.',
  'history.damaged.delete': '{count, plural, one {Delete it} other {Delete them}}',
  'history.ticked': '{count, plural, one {# snip is ticked} other {# snips are ticked}}',
  'history.delete.title': 'Delete {count, plural, one {# snip} other {# snips}} from the history?',
  'history.ticked.oneHint': 'Tick another to join them.',
  'history.ticked.orderHint': 'They join in the order of their numbers.',
  'history.off': 'History is off',
  'history.off.hint': 'Switch it on in the settings to keep your snips here.',
  'history.noMatch': 'Nothing matches',
  'history.noMatch.hint': 'Search by date, size, window title, file name or the text that you added.',
  'history.readText': 'Search the text in the pictures',
  'history.readSoFar': 'Reading the pictures: {read, number} of {count, number}',
  'history.empty': 'No snips yet',
  'history.empty.hint': 'Each snip that you finish is kept here, with its annotations still editable.',
  'history.search.placeholder': 'Search dates, sizes, titles and text',

  'home.editFile': 'Edit a picture',
  'home.editClipboard': 'Edit clipboard',
  'home.pinClipboard': 'Pin clipboard',
  // “It” is Blitsnip, here and in the next.
  'home.inTray': 'It waits in the tray.',
  'home.notInTray': 'Start it again to come back here.',
  'home.pressKey': 'Press a key to freeze the screen, then drag.',
  'home.chooseMode': 'Choose a mode to freeze the screen, then drag.',
  'home.keyCopies': '{key} copies',
  'home.keySaves': '{key} saves',
  'home.keyCancels': '{key} cancels',
  'home.title': 'Blitsnip is ready',
  'home.hotkeys': 'Hotkeys',
  // Between two hotkeys that do the same.
  'home.or': 'or',
  'home.more': 'More',
  'home.gotIt': 'Got it',

  'consent.title': 'Allow screenshots',
  'consent.detail':
    'The desktop asks once whether Blitsnip may take screenshots. Your snip begins when you allow it.',
  // {command} shows on a line of its own, so it comes last.
  'consent.noQuestion':
    'No question? GNOME asks only for an app that it finds in its menu. Run this in a terminal, and snip again:{command}',

  'countdown.title': 'Snip coming up',

  'depth.title': 'Colour depth',
  'depth.choices': 'Depth',

  'pin.keys.moveByPixel': 'Move by a pixel',
  // Ten pixels.
  'pin.keys.moveByTen': 'Move by ten',
  'pin.keys.dragOut': 'Drag out as a file',
  'pin.keys.zoom': 'Zoom',
  'pin.keys.opacity': 'Opacity',
  'pin.makeClickable': 'Make clickable',
  'pin.zoomAndOpacity': '{zoom, number, percent}, {opacity, number, percent} opaque',
  'pin.picture': 'Pinned snip, {width} by {height, plural, one {{height} pixel} other {{height} pixels}}',
  // A noun: the name of a pinned snip's toolbar.
  'pin.toolbar': 'Pin',
  'pin.dragHandle': 'Drag into any program, as a file',

  'print.page': 'Page {page, number} of {count, number}',
  // The heading of the window. The next is its button.
  'print.title': 'Print',
  'print.print': 'Print',
  'print.savePdf': 'Save as PDF',
  'print.fit': 'Fit to page',
  'print.trueSize': 'True size',
  'print.pages': 'Pages',
  'print.orientation': 'Orientation',
  'print.landscape': 'Landscape',
  'print.portrait': 'Portrait',
  'print.onPaper': 'On paper',
  'print.millimetres': '{width} × {height} mm',
  'print.resolution': 'Resolution',
  'print.dpi': '{dpi} dpi',
  'print.preview': 'Preview',
  'print.options': 'Options',
  'print.paper': 'Paper',
  'pdf.whyReading': 'For a searchable PDF',
  'pdf.skipText': 'Save without text',
  'pdf.savedWithoutText': 'Saved without searchable text',

  'recordingBar.getReady': 'Get ready',
  // A state: it is recording now.
  'recordingBar.recording': 'Recording',
  'recordingBar.paused': 'Paused',
  'recordingBar.pause': 'Pause',
  'recordingBar.resume': 'Resume',
  'recordingBar.start': 'Start',
  'recordingBar.stop': 'Stop',
  // Ends the recording and deletes it.
  'recordingBar.discard': 'Discard',
  'recordingBar.discardQuestion': 'Discard this recording?',
  'recordingBar.keep': 'Keep',

  'scrolling.scrolling': 'Scrolling…',
  'scrolling.starting': 'Getting ready…',
  'scrolling.following': 'Scroll at your own pace',
  'scrolling.lost': 'Too far: scroll back a little',
  'scrolling.letMe': 'Let me scroll ({key})',
  'scrolling.forMe': 'Scroll for me ({key})',
  'scrolling.sideways': 'Scroll sideways',
  'scrolling.downwards': 'Scroll down',
  'scrolling.height': '{height, plural, one {# pixel} other {# pixels}} tall',
  'scrolling.width': '{width, plural, one {# pixel} other {# pixels}} wide',
  // {size} is one of the two messages before, and {joins} the next. A join is where two frames of the page meet.
  'scrolling.sizeAndJoins': '{size}, {joins}',
  'scrolling.uncertainJoins': '{count, plural, one {# uncertain join} other {# uncertain joins}}',
  'scrolling.preview': 'The picture so far',
  'scrolling.stop': 'Stop',

  'snipCard.saveAndShow': 'Save and show in folder',
  'snipCard.copyPath': 'Copy path',
  'snipCard.saveAndCopyPath': 'Save and copy path',
  'snipCard.thumbnail': 'The snip. Drag it into any program.',
  'snipCard.recording': 'The recording. Drag it into any program.',
  'snipCard.dragHint': 'Drag anywhere',
  // A noun: the name of the card's toolbar.
  'snipCard.toolbar': 'Snip',

  'review.play': 'Play',
  'review.pause': 'Pause',
  'review.title': 'Review the recording',
  // A noun: the name of the toolbar.
  'review.toolbar': 'Recording',
  'review.closing.title': 'Save this recording before closing?',
  'review.closing.busy': 'Its file is still being made.',
  'review.closing.changed': 'What you changed since it was last saved or copied would be lost.',
  'review.closing.unsaved': 'It has not been saved or copied, and would be lost.',
  'review.playOrPause': 'Play or pause',
  // Trims the clip to start at this frame.
  'review.startHere': 'Start here',
  'review.endHere': 'End here',
  'review.mute': 'Mute',
  'review.snipFrame': 'Open this frame in the editor',
  'review.addBox': 'Add a box to redact',
  'review.nextFrame': 'Next frame',
  'review.previousFrame': 'Previous frame',
  // Jumps one second forward.
  'review.secondOn': 'A second on',
  'review.secondBack': 'A second back',
  'review.toStart': 'To the start',
  'review.toEnd': 'To the end',
  'review.timeline.position': 'Position',
  // A noun, as is the next: the handles that trim the clip.
  'review.timeline.start': 'Start',
  'review.timeline.end': 'End',
  'review.video': 'The recording',
  'review.box': 'Redacted box {number}',
  'review.found':
    '{count, plural, =0 {The first frame shows no secret.} one {Covered # secret of the first frame.} other {Covered # secrets of the first frame.}} Check the rest before you share it.',
  // {key} is a question mark.
  'review.hint': 'Pick a tool to mark this frame. {key} lists the keys.',
  'review.lanes.empty': 'Marks and boxes show here. Shift+drag to choose a span to cut or speed up.',
  'review.section.play': 'Play',
  'review.section.time': 'Cut and speed',
  'review.span.choose': 'Choose a span',
  // Two times, such as 0:04.0.
  'review.span': 'Span from {start} to {end}',
  // These two act on the selected mark, or else choose a span.
  'review.fromHere': 'Span or mark from here',
  'review.untilHere': 'Span or mark until here',
  // These two name the handles of a span or a mark.
  'review.timeline.from': 'From',
  'review.timeline.until': 'Until',
  'review.cut': 'Cut the span out',
  'review.restore': 'Put the cut back',
  'review.cutOrRestore': 'Cut out, or put back',
  'review.cutsAll': 'That would leave nothing of the recording.',
  'review.frameIsCut': 'This frame is cut out',
  'review.speed.clip': 'Speed of the whole clip',
  'review.speed.span': 'Speed of the span',
  'review.rate': '{rate, number}×',
  'review.faster': 'Faster',
  'review.slower': 'Slower',
  // Cuts from the stretches in which nothing moves or sounds.
  'review.stills': 'Shorten the pauses',
  'review.stills.looking': 'Looking for pauses',
  // {time} is a length, such as 0:12.5.
  'review.stills.shortened': 'Cut {time} in which nothing moved or sounded',
  'review.stills.none': 'There is no long pause to shorten',
  'review.frame.clear': 'A video has no clear pixels, so this is white.',
  // A field for a number of megabytes follows.
  'review.size.fit': 'Fit under…',
  'review.size.megabytes': 'MB',
  'review.size.about': 'About {size}',
  // What fitting under a size came to.
  'review.size.fitted': '{width} × {height}, {fps} fps',
  'review.saved': 'Saved, {size}',
  'review.copied': 'Copied, {size}',
  'review.readyToDrag': 'Ready to drag, {size}',
  'review.making': 'Making the file',
  'review.dragOut': 'Drag the file out',
  'review.cannotPlay': 'The recording cannot be played here: {cause}',

  'clip.unknownFormat': 'It is no MP4, WebM or GIF file.',
  'clip.damaged': 'The file is damaged: {cause}',
  'clip.cutShort': 'The file has been cut short.',
  'clip.pictureCodec': 'Its picture is encoded as {codec}, which cannot be decoded here.',
  'clip.soundCodec': 'Its sound is encoded as {codec}, which cannot be decoded here.',
  'clip.cannotFit':
    'It does not fit under {limit}: the smallest file came to {size}. Cut some of it, or allow more.',
  'clip.soundTooLarge':
    'It does not fit under {limit}: the sound alone needs {size}. Mute it, cut some of it, or allow more.',
  'encoder.noPicture': 'The recording holds no picture.',
  'encoder.noFrame': 'The recording has no frame at that time.',
  'encoder.framesStopped': 'The frames stopped coming.',
  'encoder.failed': 'The video encoder failed: {cause}',
  'encoder.noMicrophone': 'No microphone was found.',
  'encoder.microphoneNotOpened': 'The microphone could not be opened: {cause}.',
  'encoder.microphoneLost': 'The microphone went away while recording.',
  'encoder.systemSoundNotOpened': 'The system’s sound could not be opened: {cause}.',
  'encoder.systemSoundLost': 'The system’s sound went away while recording.',
  // A {cause} of “could not be opened”, for the microphone or the system’s sound.
  'encoder.soundNotOffered': 'this system does not offer it',

  'title.editor': 'Blitsnip editor',
  'title.editorOf': '{name} - Blitsnip editor',
  // Takes the place of a file's name in the editor's title.
  'title.clipboard': 'Clipboard',
  'title.history': 'Blitsnip history',
  'title.settings': 'Blitsnip settings',
  // The window in which a recording is played, trimmed and saved.
  'title.review': 'Blitsnip review',
  'title.print': 'Print snip',
  // Colour depth.
  'title.depth': 'BMP depth',
  // The keyboard shortcuts of a pinned snip.
  'title.pinKeys': 'Pin shortcuts',
  'title.consent': 'Blitsnip needs consent',

  'dialog.openPicture': 'Open a picture',
  'dialog.saveSnip': 'Save snip',
  'dialog.saveInFolder': 'Save in a folder',
  'dialog.saveRecording': 'Save recording',
  'dialog.snipFolder': 'Folder for snips',
  'dialog.languageFolder': 'Folder with language files',
  'dialog.chooseProgram': 'Choose a program',
  'dialog.pictureFiles': 'Pictures',
  'dialog.allFiles': 'All files',
  'dialog.couldNotStart': 'Blitsnip could not start',

  'tray.isRecording': 'Blitsnip is recording. Click to stop.',
  'tray.pauseRecording': 'Pause recording',
  'tray.resumeRecording': 'Resume recording',
  'tray.regionIn': 'Region in {seconds, plural, one {# second} other {# seconds}}',
  'tray.editFile': 'Edit a picture…',
  'tray.editClipboard': 'Edit the clipboard',
  'tray.pinClipboard': 'Pin the clipboard',
  'tray.takeClicks': 'Make pins clickable again',
  // Opens the window that lists the hotkeys.
  'tray.showKeys': 'Show keys',

  // As in the menu bar of every program on macOS.
  'macMenu.quit': 'Quit Blitsnip',
  'macMenu.edit': 'Edit',
  'macMenu.undo': 'Undo',
  'macMenu.cut': 'Cut',
  'macMenu.paste': 'Paste',
  'macMenu.pasteAndMatchStyle': 'Paste and Match Style',
  'macMenu.selectAll': 'Select All',

  // Describes Blitsnip in the desktop's list of programs that start at login.
  'autostart.comment': 'Wait in the tray for the snipping hotkeys',
  'menuEntry.hotkeys': 'Blitsnip hotkeys',

  'interfaceLanguage.problem': 'The language is not available',
  'interfaceLanguage.unknown': 'Blitsnip has no language “{tag}”.',
  'interfaceLanguage.unreadable': 'The language file {path} cannot be read ({cause}).',
  // {used} is a language's own name for itself. {languages} is a list like "de (Deutsch) and en (English)".
  'interfaceLanguage.instead': 'In use instead: {used}. Available: {languages}.',

  'toast.copied': 'Copied to the clipboard',
  'toast.copiedSize': '{width} × {height} pixels',
  'toast.copiedFile': 'Copied as a file',
  'toast.copiedFiles': 'Copied {count, plural, one {# file} other {# files}}',
  'toast.copiedSomeText': 'Copied {lines, plural, one {# line} other {# lines}} of text, but not all',
  'toast.printed': 'Sent to the printer',
  'toast.hdr': 'HDR is on',
  'toast.tryAgain': 'Try again',

  'problem.unexpected': 'Something went wrong',
  'problem.snipFailed': 'The snip failed',
  'problem.snipUnfinished': 'The snip could not be finished',
  'problem.snipClosed': 'The snip has closed.',
  'problem.snipUnderWay': 'Another snip is under way',
  'problem.snipUnderWay.dialog': 'Finish or close its dialog first.',
  'problem.scriptWaits': 'A script is waiting for this snip. Press {key} to finish it.',
  'problem.selectionOutside': 'The selection lies outside the picture.',
  // {action} is the label of a button or a menu item.
  'problem.actionFailed': '“{action}” failed',
  'problem.actionCancelled': '“{action}” was cancelled',
  'problem.windowNotShown': 'A window could not be shown',
  'problem.nothingToEdit': 'Nothing to edit',
  'problem.nothingToPin': 'Nothing to pin',
  'problem.folderNotOpened': 'The folder could not be opened',
  'problem.clipboardRefused': 'The clipboard did not take the picture. Another program may be holding it.',
  'problem.clipboardEmpty': 'The clipboard holds no picture.',
  'problem.noTextCopied': 'No text was copied',
  // A QR code or a barcode.
  'problem.codeGone': 'That code is gone. Scan again.',
  'problem.codeIsNoLink': 'That code is not a web link.',
  'problem.fileNotOpened': '{name} could not be opened. {reason}',
  'problem.filePartlyOpened': 'Part of {name} was left out',
  'problem.editorNotOpened': 'The editor could not open',
  'problem.notForRecordings': '“{action}” takes a picture, and this is a recording.',
  'problem.editorNotOpened.sentence': 'The editor could not open.',
  'problem.editorStopped': 'The editor stopped unexpectedly',
  'problem.editorStopped.memory': 'There was not enough memory for the picture.',
  'problem.editorStopped.process': 'Its process ended ({reason}).',
  'unfinished.back': 'It has opened again with your work.',
  'unfinished.title': '{count, plural, one {A snip was not saved} other {# snips were not saved}}',
  'unfinished.detail':
    '{count, plural, one {Open it to go on where you left off.} other {Open them to go on where you left off.}}',
  'problem.overlayWithoutKeyboard': 'The overlay could not take the keyboard',
  'problem.overlayRestarted': 'The overlay had to restart. Your snip is as you left it.',
  'problem.overlayStopped': 'The overlay stopped unexpectedly. Press the hotkey to start again.',
  'problem.pinNotDrawn': 'The pin could not be drawn.',
  'problem.pagesNotDrawn': 'The pages could not be drawn.',
  'problem.noPrinter': 'Printing failed: no printer is set up. You can still save as PDF.',
  'problem.printFailed': 'Printing failed: {cause}. You can still save as PDF.',

  'screens.cannotCapture': 'The screen cannot be captured',
  'screens.noneOn': 'No monitor is switched on.',
  'screens.noActiveWindow': 'No window is active.',
  'screens.noWindowList':
    'This system does not show one program the windows of another. Select the region instead.',
  'screens.modeUnavailable': '“{mode}” is not available here. {reason}',
  'screens.macRefused':
    'macOS did not hand over the screen. Allow Blitsnip under System Settings > Privacy & Security > Screen Recording, then start it again.',
  'screens.changed': 'The monitors changed',
  'screens.changed.detail': 'The frozen screen can still be edited.',

  // The overlay's main button, where it finishes the snip, or hands it to a program of the user's.
  'confirmSnip.done': 'Done',
  'confirmSnip.send': 'Send',

  'hotkey.taken': 'A hotkey is taken',
  'hotkey.alreadyStarts': '{key} already starts “{target}”.',
  'hotkey.everyday': 'Most programs need {key} for themselves.',
  // {keys} is one key, or several.
  'hotkey.foreign': 'Another program owns {keys}.',
  'hotkey.snippingTool': 'Windows gives {key} to Snipping Tool.',
  'hotkey.chooseAnother': 'Choose another key for “{name}”.',
  'hotkey.pressInstead': 'For “{mode}”, press {key}.',
  'hotkey.useTray': 'For “{mode}”, use the tray menu.',
  'hotkey.actionRemoved': 'That action has been removed.',

  'settingsStore.check': 'Check the settings file',
  'settingsStore.keptAside': 'The settings file could not be read ({cause}). It is kept as {path}.',
  'settingsStore.defaults': 'The default settings are in use.',
  'settingsStore.unreadable': 'The settings file could not be read: {reason}',
  'settingsStore.unchanged': 'The settings file cannot be read ({cause}). The settings stay as they were.',

  'saving.saved': 'Saved',
  'saving.savedFiles': 'Saved {count, plural, one {# file} other {# files}}',
  'saving.savedAndCopied': 'Saved and copied',
  'saving.savedNotCopied': 'Saved, but not copied',
  // {depth} is like "24 bits" or "8 bits (grey)".
  'saving.savedWithDepth': 'Saved with {depth}',
  // A button that shows the saved file in its folder.
  'saving.show': 'Show',
  // A button that changes the colour depth of a saved BMP.
  'saving.changeDepth': 'Depth…',
  'saving.depthUnchanged': 'The depth was not changed',
  'saving.counterNotSaved': 'The file counter could not be saved',
  'pngOffer.title': 'PNG holds the same pixels in a smaller file',
  'pngOffer.accept': 'Use PNG from now on',
  'pngOffer.chosen': 'Pictures are now saved as PNG',
  'pngOffer.undo': 'You can change the format in the settings.',
  'pngOffer.notChosen': 'The format was not changed',

  'card.pathCopied': 'Path copied',
  'card.notPinned': 'The snip could not be pinned',
  'card.notCopied': 'The snip could not be copied',
  'card.notSaved': 'The snip could not be saved',
  'card.notSent': 'The snip could not be sent',
  'card.notDragged': 'The snip could not be dragged',
  'card.pathNotCopied': 'The path could not be copied',

  'ownAction.missing': 'There is no action named “{name}”. Check Actions in the settings.',
  'ownAction.running': 'Running “{name}”',
  'ownAction.done': '“{name}” is done',
  'ownAction.copied': 'Copied from “{name}”',
  'ownAction.printedTooMuch': 'The program printed more than 1 MB, which is too much to copy.',
  'ownAction.printedNothing': 'The program printed nothing to copy.',
  'ownAction.printedNoText': 'What the program printed is not text, so it was not copied.',
  'ownAction.notFound': 'The program “{program}” was not found. Install it, or give its full path.',
  'ownAction.isBatchFile': '“{program}” is the batch file {path}.',
  'ownAction.notAllowed': '“{program}” is not a program that you may run.',
  'ownAction.notStarted': '“{program}” could not be started: {reason}',
  'ownAction.endedBySignal': 'The program was ended by {signal}.',
  'ownAction.endedWithCode': 'The program ended with code {code}.',

  'historyStore.unreadable': 'The history cannot be read: {reason}',
  'historyStore.entryUnreadable': 'This history entry cannot be read: {reason}',
  // These two follow the colon above.
  'historyStore.noHeader': 'it has no header',
  'historyStore.wrongLength': 'its length is wrong',
  'historyStore.notTrimmed': 'The history could not be trimmed',
  'historyStore.notIndexed': 'The text search of the history could not be updated',
  'historyStore.snipNotKept': 'The snip is done, but not kept in the history',
  'historyStore.recordingNotKept': 'The recording is done, but not kept in the history',
  'historyStore.holdsEarlier': 'The history still holds its earlier version.',
  'historyStore.removedEarlier': 'Its earlier version showed what is now hidden, and has been removed.',
  // "It" is the snip or the recording. Both values are like "1.5 MB".
  'historyStore.tooLarge': 'It takes {size}, and the history is limited to {limit}.',
  'historyStore.recordingGone': 'This recording is no longer in the history.',
  'historyStore.joinGone': 'One of these snips is no longer in the history.',
  'historyStore.joinRecording': 'A recording cannot be joined. Untick it and try again.',
  'historyStore.joinTooMany': 'At most {most, plural, one {# snip} other {# snips}} can be joined at a time.',

  'scrollCapture.check': 'Check this scrolling capture',
  'scrollCapture.boxUnsure':
    'What a box covered could not be found again for certain. Check that it is still hidden.',
  'scrollCapture.endedEarly': 'It ended early. {reason}',
  'scrollCapture.full': 'It reached the size limit before the page ended.',
  'scrollCapture.uncertain':
    '{count, plural, one {# join is} other {# joins are}} uncertain, and marked in the editor. Drag a mark if something is missing or repeated there.',
  'scrollCapture.loading': 'The page may still have been loading.',
  'scrollCapture.covered': 'Something fixed hid a part of the page in every frame.',

  // On the recording's bar, where there is little room. "It" is the recording.
  'recorder.stopWithKey': '{key} stops it',
  'recorder.stopFromTray': 'Stop it from the tray or the home window',
  'recorder.underWay': 'Another recording is under way.',
  'recorder.failed': 'Nothing could be recorded',
  'recorder.nothingRecorded': 'Nothing was recorded.',
  'recorder.endedEarly': 'The recording ended early. {reason}',
  'recorder.monitorGone': 'A monitor that was being recorded has gone or changed.',
  'recorder.lowerRate': 'An area this large is recorded at {fps} frames a second.',
  'recorder.encoderStopped': 'The video encoder stopped unexpectedly.',
  'recorder.optionNotSaved': 'The option could not be saved',
  'recorder.fileCutShort': 'The recording’s file has been cut short.',
  'recorder.editLost': 'Its boxes and cuts could not be read. Check it before you share it.',
  // In these three, {cause} brings the full stop.
  'recorder.cannotSave': 'Could not save the recording: {cause}',
  'recorder.cannotSaveCopy': 'Could not save a working copy of the recording: {cause}',
  // Follows "The recording ended early."
  'recorder.cannotSaveMore': 'Could not save more of it: {cause}',
  'recorder.busy': 'Another file is being made.',
  'recorder.empty': 'The recording is empty',
  'recorder.empty.detail': 'It ended before its first frame was stored.',
  'recorder.unsaved': '{count, plural, one {A recording was not saved} other {# recordings were not saved}}',
  'recorder.unsaved.detail':
    '{count, plural, one {It is kept until you save or discard it.} other {They are kept until you save or discard them.}}',
  'recorder.unsaved.windowClosed': 'Its window closed unexpectedly.',
  'recorder.unsaved.open': 'Open',
  'recorder.notDiscarded': 'The recording could not be discarded',

  // Use Windows' own names for its tool, its switch and its pages.
  'advice.snippingTool':
    'Windows gives PrintScreen to Snipping Tool. To use it for Blitsnip, turn off “Use the Print screen key to open screen capture” in Settings, Accessibility, Keyboard. You may have to sign out and in again.',
  // `monitors` are names like DISPLAY1. The settings are Windows' own.
  'advice.hdr':
    '{monitor} could not be read in HDR, so snips there may look washed out. For true colours, turn HDR off in Settings, System, Display.',
  // Stands for a name in `advice.hdr`.

  // Never shown: the words that find a recording in the history.
  'search.recordingWords': 'recording video',

  'secret.email': 'E-mail address',
  'secret.phone': 'Phone number',
  'secret.card': 'Card number',
  'secret.iban': 'IBAN',
  'secret.ip': 'IP address',
  'secret.token': 'Key or token',
  'secret.privateKey': 'Private key',
  'secret.password': 'Password',
  'secret.name': 'Name',
  'secret.address': 'Postal address',
  // What one of the user's regular expressions found.
  'secret.pattern': 'Your pattern',
  'secret.emptyPattern': 'A pattern is empty.',
  'secret.badPattern': 'The pattern {pattern} is not a regular expression: {cause}.',
  'secret.slowPattern': 'The pattern {pattern} takes too long. Avoid a repeat inside a repeat, as in (a+)+.',

  'recognition.lineCount': '{lines, plural, one {{lines} line} other {{lines} lines}} of text',
  // A script is a writing system.
  'recognition.foreignWords':
    'Left out {words, plural, one {{words} word} other {{words} words}} in a script that no chosen language covers.',
  // “Text and secrets” is a section of the settings.
  'recognition.howToAddLanguage': 'Add the language under Text and secrets in the settings.',
  'recognition.noText': 'No text was found in the selection. The clipboard is as it was.',
  'recognition.tooLarge':
    'A picture of {width}x{height} is too large to read: the limits are {pixels, plural, one {{pixels} pixel} other {{pixels} pixels}} in all and a width of {maxWidth}. Choose a part of it.',
  'recognition.stopped': 'Recognition stopped unexpectedly.',
  'recognition.unreadableLanguage': 'The language file {file} is damaged or unreadable: {cause}.',
  // A cause for the message above.
  'recognition.languageTooLarge': 'it is larger than 256 MiB',
  'recognition.badLanguageName': '{name} is not the name of a language. Use one such as eng, deu or chi_sim.',
  'recognition.noLanguageFolder': 'There is no language folder {folder}.',
  'recognition.onlyEnglish':
    'Only English is built in. For {name}, choose a language folder that holds {name}.traineddata.',
  'recognition.languageNotInFolder':
    'The language folder {folder} holds neither {name}.traineddata nor {name}.traineddata.gz.',
  'recognition.failed': 'Text recognition failed.',
  'recognition.damagedLanguage': 'The language file {file} is damaged, or not made for Tesseract 4 or 5.',
  'recognition.languagesClash': 'The languages {names} do not load together.',

  'recordingSwitch.microphone': 'Microphone',
  'recordingSwitch.microphone.hint': 'The system’s default input',
  'recordingSwitch.systemSound': 'System sound',
  'recordingSwitch.systemSound.hint': 'What you hear. On Windows, and with PulseAudio or PipeWire',
  'recordingSwitch.pointer': 'Pointer',
  'recordingSwitch.pointer.hint': 'Draws the mouse pointer into the recording',
  // Circles that are drawn, not sounds.
  'recordingSwitch.clicks': 'Rings on clicks',
  'recordingSwitch.clicks.hint': 'Marks each click in the recording. On Windows and X11',

  'limit.videoSize':
    '{width}x{height} is more than the video encoder takes. Choose an area of at most 4096x2304 pixels.',
  'limit.pictureWidth':
    'A picture of {width}x{height} is too large: the limit is {limit, plural, one {{limit} pixel} other {{limit} pixels}} across.',
  'limit.pictureHeight':
    'A picture of {width}x{height} is too large: the limit is {limit, plural, one {{limit} row} other {{limit} rows}}.',
  'limit.picturePixels':
    'A picture of {width}x{height} is too large: the limit is {limit, plural, one {{limit} pixel} other {{limit} pixels}}.',
  'limit.formatSide':
    'A picture of {width}x{height} is too large for {format}, which holds at most {limit, plural, one {{limit} pixel} other {{limit} pixels}} a side. Save it as PNG or BMP.',
  'limit.bmpSize': 'A picture of {width}x{height} is too large for BMP, which holds at most 4 GiB.',
  'limit.bmpSizeAtDepth':
    'A picture of {width}x{height} at {bpp, plural, one {{bpp} bit} other {{bpp} bits}} is too large for BMP, which holds at most 4 GiB.',
  'limit.tiffStrip': 'A TIFF strip of {width}x{height} is too large: the limit is 1 GiB.',
  'limit.addedPictures':
    'The pictures that are added to a snip may have {millions, plural, one {{millions} million} other {{millions} million}} pixels in all.',
  'limit.pastedPicture':
    'A pasted picture may have {millions, plural, one {{millions} million} other {{millions} million}} pixels; this one has more.',
  'limit.reshapes':
    'A snip holds at most {count, plural, one {{count} cut, turn or flip} other {{count} cuts, turns and flips}}. Reopen it from the history to go on.',
  'limit.finishedPicture':
    'The picture would be {width} × {height} pixels. It may have {millions, plural, one {{millions} million} other {{millions} million}}, and {side} on a side.',
  'limit.captureArea':
    'Cannot capture {width}x{height}: the limit is {limit, plural, one {{limit} pixel} other {{limit} pixels}}.',

  'bmp.depth32': '32 bits',
  'bmp.depth32.detail': 'Exact, with transparency',
  'bmp.depth24': '24 bits',
  'bmp.depth24.detail': 'Exact, opens everywhere',
  'bmp.depth565': '16 bits (565)',
  'bmp.depth565.detail': '65,536 colours',
  'bmp.depth555': '16 bits (555)',
  'bmp.depth555.detail': '32,768 colours',
  'bmp.depthGrey': '8 bits (grey)',
  'bmp.depthGrey.detail': '256 greys',
  'bmp.depth8': '8 bits',
  'bmp.depth8.detail': '256 colours',
  'bmp.depth4': '4 bits',
  'bmp.depth4.detail': '16 colours',
  'bmp.depth1': '1 bit',
  'bmp.depth1.detail': 'Black and white',
  'bmp.badHeaderLength': 'no BMP header is {length, plural, one {{length} byte} other {{length} bytes}} long',
  'bmp.huffmanEndsEarly': 'its Huffman codes end before the last row',
  'bmp.badHuffmanCode': 'there is no such Huffman code as the one before byte {at}',
  'bmp.shortRow': 'a row ends after {count} of {width, plural, one {{width} pixel} other {{width} pixels}}',
  // A run is a stretch of pixels in run-length encoding.
  'bmp.longRun': 'a run passes the end of a row at byte {at}',
  'bmp.runsEndEarly':
    'its runs end after {count} of {height, plural, one {{height} row} other {{height} rows}}',
  'bmp.runsLackEnd': 'its runs lack their end',
  'bmp.pixelsPastEnd': 'its pixels start at byte {at}, and it has {size}',
  'bmp.unsupportedCompression': 'BMP compression method {method} is not supported.',
  'bmp.unsupportedDepth': 'A BMP of 64 bits a pixel is not supported.',
  'bmp.badDepth': 'a depth of {bpp, plural, one {{bpp} bit} other {{bpp} bits}} a pixel is impossible',
  'bmp.badDepthForCompression':
    'a depth of {bpp, plural, one {{bpp} bit} other {{bpp} bits}} a pixel is impossible with {compression} compression',
  'bmp.badPlanes':
    'it gives {planes, plural, one {{planes} colour plane} other {{planes} colour planes}}, and a BMP has 1',
  'bmp.maskHasGap': 'the colour mask {mask} has a gap',
  'bmp.maskTooWide': 'the colour mask {mask} does not fit {bpp, plural, one {{bpp} bit} other {{bpp} bits}}',
  'bmp.masksOverlap': 'the colour mask {mask} overlaps another',
  'bmp.pixelsMissing':
    'its pixels take {needed, plural, one {{needed} byte} other {{needed} bytes}}, and {present} are there ({rows} of {height, plural, one {{height} row} other {{height} rows}})',

  // `reason` is a whole sentence, such as one of `settingsFile.expected`.
  'settingsFile.badValue': '“{name}” cannot be {value}. {reason} Its default is used.',
  'settingsFile.unknownSetting': '{name} is not a setting, and is ignored.',
  // `reason` is a whole sentence.
  'settingsFile.actionLeftOut': 'The action {action} is left out. {reason}',
  'settingsFile.action.nameTaken': 'Another action has that name.',
  // “version” is a name in the file, and stays.
  'settingsFile.otherVersion': '“version” is {version}, and the file is read as version {current}.',
  'settingsFile.expected.keysByMode': 'Expected keys for each capture mode.',
  'settingsFile.expected.text': 'Expected text in double quotes.',
  'settingsFile.expected.choice': 'Expected one of {options}.',
  'settingsFile.expected.wholeNumber': 'Expected a whole number from {min} to {max}.',
  'settingsFile.expected.keys': 'Expected keys like "{example}".',
  // All three are names of keys.
  'settingsFile.needsModifier': 'That key needs {ctrl}, {alt} or {system}.',
  'settingsFile.expected.keyList': 'Expected a list of keys.',
  'settingsFile.expected.fewerKeys':
    'Expected at most {count, plural, one {{count} key} other {{count} keys}}.',
  'settingsFile.singleBackslash': 'Write each backslash twice, or use forward slashes.',
  'settingsFile.expected.fullPath': 'Expected a full path.',
  'settingsFile.expected.textLanguages': 'Expected names like eng or deu+eng.',
  // The words in quotes are typed into the file, and stay.
  'settingsFile.expected.language': 'Expected "system", or a language tag like "de" or "pt-BR".',
  'settingsFile.expected.patterns': 'Expected a list of patterns.',
  // `send:` is typed into the file, and stays.
  'settingsFile.expected.steps': 'Expected a list of {steps} or send:NAME.',
  'settingsFile.action.noName': 'The action needs a name.',
  'settingsFile.action.longName':
    'A name has at most {count, plural, one {{count} character} other {{count} characters}}.',
  'settingsFile.action.noProgram': 'The action needs a program.',
  'settingsFile.expected.arguments': 'Expected a list of arguments.',
  'settingsFile.expected.action': 'Expected a name and a program, with nothing but {fields} beside them.',
  'settingsFile.action.outputOfOpenProgram': 'The output of a program that stays open cannot be copied.',
  'settingsFile.expected.actions': 'Expected a list of actions.',
  'settingsFile.expected.fewerCharacters':
    'Expected at most {count, plural, one {{count} character} other {{count} characters}}.',
  // Why the file cannot be read. These four go in brackets, or after a colon.
  'settingsFile.cause.encoding': 'it is neither UTF-8 nor UTF-16',
  'settingsFile.cause.syntax': 'its JSON has an error in line {line}',
  'settingsFile.cause.notAnObject': 'it does not hold a JSON object',
  'settingsFile.cause.tooLarge': 'it is larger than 1 MB',

  'fileName.empty': 'The name is empty.',
  'fileName.unknownField': 'There is no field {field}.',
  'fileName.loneBrace': 'A brace has no partner.',

  'program.batchFile':
    'A batch file reads its arguments as commands. Name a program instead, or use “powershell -ExecutionPolicy Bypass -File” with a script.',
  // cmd is a program. Both values are fields as the user types them, with their braces.
  'program.titleAsCommands': 'cmd would read {title} as commands. Use {name} instead.',

  // In these three, `cause` is one of `file.cause`, which brings the full stop.
  'file.cannotSave': 'Could not save {destination}: {cause}',
  'file.cannotWriteIn': 'Nothing can be written to {folder}: {cause}',
  'file.cannotRead': 'The file cannot be read: {cause}',
  'file.noTemporaryFile': 'Reading it needs a temporary file in {folder}, but {cause}',
  // A file's name, and a sentence on what is wrong with it.
  'file.named': '{name}: {reason}',
  'file.cause.diskFull': 'the disk is full.',
  'file.cause.quota': 'your disk quota is used up.',
  'file.cause.readOnly': 'the disk is read-only.',
  'file.cause.mayNotWrite': 'you have no permission to write there.',
  'file.cause.mayNotRead': 'you have no permission to read it.',
  'file.cause.noFolder': 'there is no such folder.',
  'file.cause.noFile': 'there is no such file.',
  'file.cause.fileInPath': 'a part of the path is a file, not a folder.',
  'file.cause.isFolder': 'it is a folder.',
  'file.cause.longName': 'the name is too long.',
  'file.cause.badName': 'the file system does not allow that name.',
  'file.cause.linkLoop': 'its symbolic links form a loop.',
  'file.cause.tooLarge': 'the file is larger than the file system allows.',
  'file.cause.busy': 'another program is using it.',
  'file.cause.diskError': 'the disk reported an error.',
  'file.cause.readerStopped': 'the program reading it has stopped.',
  'file.cause.heldOpen': 'another program has it open. Close it there, or choose another name.',
  'file.cause.forbiddenCharacter': 'Windows does not allow {character} in a name.',
  'file.cause.controlCharacter': 'Windows does not allow control characters in a name.',
  'file.cause.deviceName': 'Windows keeps the name {device} for a device.',
  'file.cause.badEnding': 'Windows does not allow a name to end in a dot or a space.',

  'picture.notOpened': 'The picture could not be opened',
  'picture.empty': 'The file is empty.',
  'picture.unknownFormat':
    'This is not a BMP, PNG, JPEG, WebP, GIF, TIFF, ICO, AVIF, PBM, PGM or PPM picture.',
  'picture.heic': 'This is a HEIC picture, which Blitsnip cannot read. Export it as JPEG or PNG first.',
  'picture.noCodec': 'The {format} codec could not be loaded. Reinstall Blitsnip, or use PNG or BMP.',
  'picture.noCodec.windows':
    'The {format} codec could not be loaded. Install the Microsoft Visual C++ Redistributable, or use PNG or BMP.',
  'picture.onlyFirstFrame':
    "Only the first of the animation's {count, plural, one {{count} frame} other {{count} frames}} is read.",
  'picture.onlyFirstPage':
    'Only the first of its {count, plural, one {{count} page} other {{count} pages}} is read.',
  'picture.onlyLargestIcon':
    "Only the largest of the icon's {count, plural, one {{count} picture} other {{count} pictures}} is read.",
  'picture.damagedProfile': 'The colour profile is damaged or does not fit the picture, so it is dropped.',
  // In these three, `detail` is a message that starts in lower case, from here or from a format's group. Its
  // “it” is the file.
  'picture.cutOff': 'The file is cut off: {detail}.',
  'picture.badHeader': 'The header is damaged: {detail}.',
  'picture.badData': 'The pixel data is damaged: {detail}.',
  'picture.endsIn.header': 'it ends within the header',
  'picture.endsIn.box': 'it ends within a box',
  'picture.endsIn.chunk': 'it ends within a chunk',
  'picture.endsIn.anyDirectory': 'it ends within a directory',
  'picture.endsIn.frame': 'it ends within a frame',
  'picture.endsIn.anyPalette': 'it ends within a palette',
  'picture.endsIn.picture': 'it ends within a picture',
  'picture.endsIn.chunks': 'it ends within its chunks',
  'picture.endsIn.masks': 'it ends within the colour masks',
  'picture.endsIn.directory': 'it ends within the directory',
  'picture.endsIn.palette': 'it ends within the palette',
  'picture.noneFollows': 'the header promises a {format} picture, and none follows',
  'picture.badSize': 'it gives a size of {width}x{height}',
  'picture.tooShort':
    'it should have {expected, plural, one {{expected} byte} other {{expected} bytes}}, and has {actual}',
  'picture.noSize': 'it does not give the size of the picture',
  'picture.endsIn.block': 'it ends within a block',
  'picture.endsBeforeLastRow': 'it ends before the last row',
  'picture.badCode': 'it holds a code that stands for nothing',
  'picture.otherSize': 'it does not hold the {width}x{height} pixels stated',
  'picture.tooFewBytes':
    '{bytes, plural, one {{bytes} byte} other {{bytes} bytes}} cannot hold a picture of {width}x{height}',
  'picture.noPalette': 'the palette is missing',
  // To inflate is to decompress.
  'picture.doesNotInflate': 'it does not inflate ({cause})',
  'picture.shrank': 'it shrank while it was being read',

  // A box is a part of an AVIF file.
  'avif.badBoxLength': 'the box at byte {at} has an impossible length',
  'avif.shortBox': 'its {type} box is too short',
  'avif.noMainPicture': 'it names no main picture',
  'avif.noDescription': 'it ends before the description of its picture',
  'avif.noPixels': 'it ends before its pixels',

  'gif.endsBeforeFrame': 'it ends before its first frame',
  'gif.noBlock': 'no block starts at byte {at}',
  'gif.noFrame': 'it holds no frame',
  'gif.badCodeSize':
    'its codes cannot stand for values of {bits, plural, one {{bits} bit} other {{bits} bits}}',

  'ico.picturePastEnd': 'a picture ends at byte {end}, and it has {size}',
  'ico.noPicture': 'it lists no picture',
  'ico.compressed': 'a picture of an icon is compressed',

  // A sample is one channel's value in one pixel.
  'netpbm.badLargestSample': 'its largest sample value is {max}, not 1 to 65535',
  'netpbm.pixelsMissing':
    'its pixels need {needed, plural, one {{needed} byte} other {{needed} bytes}}, and it has {size}',
  'netpbm.sampleTooLarge': 'a sample of {sample} is over the stated largest, {max}',
  'netpbm.endsBeforeNumber': 'it ends where a number should follow',
  'netpbm.noNumber': 'a number should start at byte {at}',
  'netpbm.badNumber': 'a number runs into something else at byte {at}',

  'webp.noPicture': 'it does not start with a WebP picture',

  'jpeg.noEnd': 'its JPEG data has no end',

  // A chunk is a part of a PNG file.
  'png.noChunk': 'no chunk starts at byte {at}',
  'png.endsInChunk': 'it ends within a chunk of type {type}',
  'png.badChecksum': 'the {type} chunk at byte {at} fails its checksum',
  'png.badFilter': 'PNG has no row filter {filter}',
  'png.badHeaderChunk': 'the IHDR chunk is missing or has the wrong length',
  'png.badColourType':
    'PNG has no colour type {type} of {depth, plural, one {{depth} bit} other {{depth} bits}}',
  'png.badMethod': 'it names a method that PNG does not have',

  // A directory is the list of tags in a TIFF file, not a folder.
  'tiff.tooManyTags': 'a directory claims {count, plural, one {{count} tag} other {{count} tags}}',
  'tiff.endsInTag': 'it ends within tag {tag}',
  'tiff.tagTooLong': 'tag {tag} claims {length, plural, one {{length} byte} other {{length} bytes}}',
  'tiff.partsMissing':
    'it does not say where all {count, plural, one {{count} part} other {{count} parts}} of the picture are',
  'tiff.unsupportedCompression':
    'A TIFF compressed with {name} is not supported. Save it with LZW or ZIP compression.',
  // This and the next stand for the name in the message above.
  'tiff.oldJpeg': 'old-style JPEG',
  'tiff.numberedMethod': 'method {method}',
  'tiff.unsupportedColours': 'Only a TIFF in grey, RGB, CMYK or with a palette is supported. Save it as RGB.',
  'tiff.badSampleCount':
    'it gives {samples, plural, one {{samples} sample} other {{samples} samples}} a pixel',
  'tiff.unsupportedSamples':
    'A TIFF with this kind of {bits}-bit sample is not supported. Save it with 8 or 16 bits.',
  'tiff.badDepthForCompression':
    'its compression cannot hold samples of {bits, plural, one {{bits} bit} other {{bits} bits}}',
  'tiff.badPartSize': 'a part of it has another size than the header gives',
  'tiff.badDepthForDifferences':
    'samples of {bits, plural, one {{bits} bit} other {{bits} bits}} cannot be stored as differences',

  // “Its” is a snip's in the history. The document holds its marks.
  'document.newerVersion': 'Its document is of version {version}, which only a newer Blitsnip opens.',
  'document.damaged': 'Its document is damaged at {path}.',
  'document.damagedAtTop': 'Its document is damaged at its top level.',
  // The strip is what the user cuts out of the picture.
  'document.nothingLeft': 'The strip covers the whole picture, so nothing would be left.',

  // `window` is a number like 0x1a00003.
  'capture.window.gone': 'Window {window} does not exist, or has been closed.',
  'capture.window.unseen':
    'Window {window} is hidden, minimised or on another workspace, or is not a top-level window.',
  'capture.window.hung': 'Window {window} is not responding, so it cannot be captured.',
  'capture.window.changed': 'Window {window} changed its size during the capture. Try again.',
  'capture.window.obscured':
    'Window {window} is covered or partly off the screen, and the system cannot supply its content. Bring it into view.',

  'windows.clipboardHeld': 'Another program is holding the clipboard, or the screen is locked. Try again.',
  'windows.noMonitor': 'Windows reports no monitor in this session.',
  // `call` is the name of a function.
  'windows.callFailed': 'The Windows call {call} failed.',
  'windows.callFailedWithCode': 'The Windows call {call} failed with error {code}.',
  'windows.screenOutOfReach':
    'The screen may be locked, showing a security prompt, or in a disconnected remote session.',
  'windows.noMemory': 'There is not enough memory.',
  'windows.noPixels': 'The Windows call CreateDIBSection gave no pixels.',

  'x11.isXWayland':
    'This display is XWayland, which cannot see a Wayland screen. Set WAYLAND_DISPLAY to use the portal.',
  'x11.cannotOpen': 'Cannot open the X display "{display}": no server answers there, or it denies access.',
  'x11.noAnswer': 'The X server did not answer {request}.',
  'x11.closed': 'The connection to the X display is closed.',
  'x11.lost': 'Lost the connection to the X display "{display}".',
  'x11.refused': 'The X server refused {request}: {error}.',
  'x11.refusedWithCode': 'The X server refused {request}: error {code}.',
  'x11.noXInput': 'The X server lacks the XInput extension, which hotkeys need.',
  'x11.noLibrary': 'Cannot load libxcb, the X11 client library: {cause}',
  'x11.unsupportedDepth':
    'Cannot read a screen of depth {depth} with {bits, plural, one {{bits} bit} other {{bits} bits}} a pixel.',
  'x11.clipboardTaken': 'Another program took the clipboard at the same moment. Try again.',
  'x11.pixelsMissing': 'The X server sent fewer pixels than were asked for.',
  'x11.noXTest': 'This X server lets no program work the mouse: it lacks XTEST.',

  // A portal is the service through which a Wayland desktop gives programs the screen.
  'portal.install':
    'Install xdg-desktop-portal and the back end for your desktop: xdg-desktop-portal-gnome, -kde, or -wlr with -gtk.',
  'portal.noBus': 'On Wayland a capture needs the session bus, which cannot be reached: {cause}.',
  // These four follow a colon.
  'portal.cause.busClosed': 'it closed the connection',
  'portal.cause.stopped': 'the desktop portal stopped',
  'portal.cause.nothingListens': 'nothing listens at the abstract socket {name}',
  'portal.cause.noSocket': 'DBUS_SESSION_BUS_ADDRESS names no local socket',
  'portal.pictureMismatch':
    "The screenshot portal's picture does not match the monitors. Capture all screens instead.",
  'portal.noCompositor': 'The Wayland compositor cannot be reached, or reports no monitor.',
  'portal.cannotDecode': "Cannot decode the screenshot portal's picture: {cause}",
  // A cause for the message above.
  'portal.notRgb': 'it is not an RGB picture.',
  'portal.screenshotRefused':
    'Screenshots were refused, and the desktop remembers that. Allow them in its privacy settings, or run: {command}',
  'portal.screenshotFailedSilently':
    'The screenshot portal failed, and gave no reason. Its log may say more: {command}',
  'portal.gnomeNeedsFocus':
    'GNOME asks for consent only while the program has a window with the focus: take one snip in the Blitsnip app first.',
  'portal.noScreenshots': 'This Wayland desktop has no screenshot portal.',
  'portal.screenshotsForbidden': 'The desktop does not allow screenshots: {cause}',
  'portal.screenshotFailed': 'The screenshot portal failed: {cause}',
  'portal.screenshotLate':
    'The screenshot portal did not answer within {seconds, plural, one {{seconds} second} other {{seconds} seconds}}.',
  'portal.screenshotCancelled': 'The screenshot was cancelled.',
  'portal.noLocalFile': 'The screenshot portal named no local file.',
  'portal.cannotRead': "Cannot read the screenshot portal's picture: {cause}",
  'portal.noSharing': 'This desktop has no portal for sharing the screen.',
  'portal.noPipeWireLibrary': 'PipeWire’s library cannot be loaded: {cause}',
  'portal.sharingFailed': 'The desktop could not share the screen: its portal failed at {method}.',
  'portal.sharingStopped': 'The desktop stopped sharing the screen.',
  'portal.sharingEnded': 'Sharing the screen ended: {cause}',
  'portal.noLongerShared': 'The screen is no longer shared.',
  'portal.noFrames': 'The desktop shares the screen, but sends no picture of it.',
  'portal.selectionNotShared':
    'The selection is not on what was shared. Try again, and share every monitor that it touches.',
  'portal.noPipeWire': 'PipeWire, which carries the screen’s video, cannot be reached.',
  'portal.videoStopped': 'The screen’s video stopped.',
  'portal.videoStoppedBecause': 'The screen’s video stopped: {cause}.',
} as const;
