/** Shell lines, run among the inputs. The peer is what a user would pick instead; some jobs have none. */
export type CommandJob = readonly [name: string, ours: string, peer?: string];

const FFMPEG = 'ffmpeg -v error -y -i clip.mp4';
const X264 = '-preset veryfast';
const CUT = "'not(between(t,0.5,1))'";

export const COMMAND_JOBS: readonly CommandJob[] = [
  ['PNG to BMP', 'convert screen.png out.bmp', 'convert screen.png BMP3:out.bmp'],
  ['BMP to PNG', 'convert screen.bmp out.png', 'convert screen.bmp out.png'],
  ['PNG to JPEG', 'convert screen.png out.jpg', 'convert screen.png -quality 92 out.jpg'],
  ['JPEG to BMP', 'convert screen.jpg out.bmp', 'convert screen.jpg BMP3:out.bmp'],
  ['PNG to WebP', 'convert screen.png out.webp', 'convert screen.png -define webp:lossless=true out.webp'],
  ['scale', 'convert screen.bmp out.bmp --scale 40%', 'convert screen.bmp -scale 40% BMP3:out.bmp'],
  ['rotate', 'convert screen.bmp out.bmp --rotate 90', 'convert screen.bmp -rotate 90 BMP3:out.bmp'],
  ['trim', 'convert page.png out.png --trim', 'convert page.png -trim out.png'],
  [
    '256 colours',
    'convert screen.bmp out.bmp --bpp 8',
    'convert screen.bmp +dither -colors 256 BMP3:out.bmp',
  ],
  ['info', 'info screen.png', 'identify +ping screen.png'],
  [
    'blit',
    'blit screen.bmp screen.bmp out.bmp --at 9,9',
    'composite -geometry +9+9 screen.bmp screen.bmp BMP3:out.bmp',
  ],
  [
    'stitch',
    'stitch --columns 2 -o out.bmp frame*.png',
    'montage frame*.png -tile 2x -geometry +0+0 -type TrueColor BMP3:out.bmp',
  ],
  ['stitch --scroll', 'stitch --scroll -o out.bmp frame*.png'],
  ['ocr', 'ocr page.png', 'tesseract page.png -'],
  ['scan', 'scan screen.png', 'zbarimg --quiet --nodbus screen.png'],
  ['redact', 'redact page.png out.png', 'tesseract page.png - tsv && convert page.png out.png'],
  ['PDF with text', 'convert page.png out.pdf', 'tesseract page.png out pdf'],
  [
    'clip --cut',
    'clip clip.mp4 out.mp4 --cut 0.5-1',
    `${FFMPEG} -vf "select=${CUT},setpts=N/30/TB" -af "aselect=${CUT},asetpts=N/SR/TB" ${X264} out.mp4`,
  ],
  ['clip --mute', 'clip clip.mp4 out.mp4 --mute', `${FFMPEG} -an -c copy out.mp4`],
  [
    'clip --speed',
    'clip clip.mp4 out.mp4 --speed 2',
    `${FFMPEG} -vf setpts=PTS/2 -af atempo=2 ${X264} out.mp4`,
  ],
  ['clip --scale', 'clip clip.mp4 out.mp4 --scale 50%', `${FFMPEG} -vf scale=iw/2:-2 ${X264} out.mp4`],
  ['clip to WebM', 'clip clip.mp4 out.webm', `${FFMPEG} -deadline realtime -cpu-used 8 -row-mt 1 out.webm`],
  [
    'clip to GIF',
    'clip clip.mp4 out.gif --scale 50%',
    `${FFMPEG} -lavfi 'scale=iw/2:-2,split[a][b];[a]palettegen[p];[b][p]paletteuse' out.gif`,
  ],
  ['redact a clip', 'redact clip.mp4 out.mp4'],
];
