// Plays DXGI, Direct3D 11 and an HDR monitor's settings, which Wine lacks. Every slot, struct and constant is
// that of the system's headers, and a call that Microsoft's documentation forbids is refused.
//   HDR_MONITOR  the name of the HDR monitor   HDR_WHITE     its SDRWhiteLevel
//   HDR_FRAME    a file of its half floats     HDR_ROTATION  its rotation in degrees
//   HDR_FAULT    what goes wrong
#define INITGUID
#define _WIN32_WINNT 0x0A00
#include <windows.h>
#include <d3d11.h>
#include <dxgi1_5.h>
#include <stdio.h>
#include <stdlib.h>

#define EXPORT __declspec(dllexport)
#define FAILS(name) if (has_fault(name)) return E_FAIL
#define PIXEL_BYTES 8
#define ROW_PADDING 64

static const char *setting(const char *name) { return getenv(name) ?: ""; }
static BOOL has_fault(const char *name) { return !strcmp(setting("HDR_FAULT"), name); }

static BOOL is_hdr(const WCHAR *name) {
  const WCHAR *wanted = _wgetenv(L"HDR_MONITOR");
  return wanted && !wcscmp(name, wanted);
}

static MONITORINFOEXW monitors[8];
static UINT monitor_count;
static D3D11_TEXTURE2D_DESC frame;
static BOOL is_held, has_picture, is_copied;

static BOOL CALLBACK add_monitor(HMONITOR handle, HDC dc, RECT *bounds, LPARAM data) {
  monitors[monitor_count].cbSize = sizeof *monitors;
  return GetMonitorInfoW(handle, (MONITORINFO *)&monitors[monitor_count++]);
}

// The frame, and its copy for the processor.

static void WINAPI texture_desc(ID3D11Texture2D *self, D3D11_TEXTURE2D_DESC *desc) { *desc = frame; }
static ID3D11Texture2DVtbl texture_table = {.GetDesc = texture_desc};
static ID3D11Texture2D texture = {&texture_table}, staging = {&texture_table};

static HRESULT WINAPI resource_query(IDXGIResource *self, REFIID iid, void **out) {
  if (!IsEqualIID(iid, &IID_ID3D11Texture2D)) return E_NOINTERFACE;
  *out = &texture;
  return S_OK;
}
static IDXGIResourceVtbl resource_table = {.QueryInterface = resource_query};
static IDXGIResource resource = {&resource_table};

// The device.

static HRESULT WINAPI create_texture(ID3D11Device *self, const D3D11_TEXTURE2D_DESC *desc,
                                     const D3D11_SUBRESOURCE_DATA *data, ID3D11Texture2D **out) {
  FAILS("CreateTexture2D");
  D3D11_TEXTURE2D_DESC wanted = frame;
  wanted.Usage = D3D11_USAGE_STAGING;
  wanted.CPUAccessFlags = D3D11_CPU_ACCESS_READ;
  wanted.BindFlags = wanted.MiscFlags = 0;
  if (data || memcmp(desc, &wanted, sizeof wanted)) return E_INVALIDARG;
  *out = &staging;
  return S_OK;
}
static ID3D11DeviceVtbl device_table = {.CreateTexture2D = create_texture};
static ID3D11Device device = {&device_table};

static void WINAPI copy_resource(ID3D11DeviceContext *self, ID3D11Resource *to, ID3D11Resource *from) {
  is_copied = is_held && has_picture && to == (void *)&staging && from == (void *)&texture;
}

static HRESULT WINAPI map(ID3D11DeviceContext *self, ID3D11Resource *what, UINT part, D3D11_MAP how, UINT flags,
                          D3D11_MAPPED_SUBRESOURCE *out) {
  FAILS("Map");
  if (what != (void *)&staging || part || how != D3D11_MAP_READ || flags) return E_INVALIDARG;
  UINT pitch = frame.Width * PIXEL_BYTES + ROW_PADDING;
  char *pixels = calloc(frame.Height, pitch);
  FILE *file = is_copied && !has_fault("black") ? fopen(setting("HDR_FRAME"), "rb") : NULL;
  for (UINT y = 0; file && y < frame.Height; y++) fread(pixels + y * pitch, PIXEL_BYTES, frame.Width, file);
  *out = (D3D11_MAPPED_SUBRESOURCE){.pData = pixels, .RowPitch = pitch, .DepthPitch = pitch * frame.Height};
  return S_OK;
}
static ID3D11DeviceContextVtbl context_table = {.CopyResource = copy_resource, .Map = map};
static ID3D11DeviceContext context = {&context_table};

// Windows waits at a dialog unless the error mode forbids that. Wine 8 starts its debugger in any case.
static LONG WINAPI end_as_windows_does(EXCEPTION_POINTERS *crash) {
  if (!(GetErrorMode() & SEM_NOGPFAULTERRORBOX)) Sleep(INFINITE);
  return TerminateProcess(GetCurrentProcess(), crash->ExceptionRecord->ExceptionCode);
}

// The duplication. Its first frame only tells of the pointer.

static HRESULT WINAPI acquire(IDXGIOutputDuplication *self, UINT timeout, DXGI_OUTDUPL_FRAME_INFO *info,
                              IDXGIResource **out) {
  static int count;
  if (has_fault("hang")) Sleep(INFINITE);
  if (has_fault("crash")) {
    SetUnhandledExceptionFilter(end_as_windows_does);
    *(volatile int *)NULL = 0;
  }
  if (has_fault("timeout")) return DXGI_ERROR_WAIT_TIMEOUT;
  if (is_held) return DXGI_ERROR_INVALID_CALL;
  is_held = TRUE;
  has_picture = count++ > 0 && !has_fault("pointer");
  *info = (DXGI_OUTDUPL_FRAME_INFO){.LastPresentTime.QuadPart = has_picture, .LastMouseUpdateTime.QuadPart = 1};
  *out = &resource;
  return S_OK;
}

static HRESULT WINAPI release_frame(IDXGIOutputDuplication *self) {
  if (!is_held) return DXGI_ERROR_INVALID_CALL;
  is_held = FALSE;
  return S_OK;
}
static IDXGIOutputDuplicationVtbl duplication_table = {.AcquireNextFrame = acquire, .ReleaseFrame = release_frame};
static IDXGIOutputDuplication duplication = {&duplication_table};

// The outputs. An IDXGIOutput has no DuplicateOutput1 until it is asked for its IDXGIOutput5.

static IDXGIOutput outputs[ARRAYSIZE(monitors)];
static IDXGIOutput5 newer_outputs[ARRAYSIZE(monitors)];

static DXGI_MODE_ROTATION rotation(void) {
  switch (atoi(setting("HDR_ROTATION"))) {
    case 90: return DXGI_MODE_ROTATION_ROTATE90;
    case 180: return DXGI_MODE_ROTATION_ROTATE180;
    case 270: return DXGI_MODE_ROTATION_ROTATE270;
    default: return DXGI_MODE_ROTATION_IDENTITY;
  }
}

static HRESULT WINAPI duplicate(IDXGIOutput5 *self, IUnknown *on, UINT flags, UINT count,
                                const DXGI_FORMAT *formats, IDXGIOutputDuplication **out) {
  if (has_fault("DuplicateOutput1")) return E_ACCESSDENIED;
  if (GetAwarenessFromDpiAwarenessContext(GetThreadDpiAwarenessContext()) != DPI_AWARENESS_PER_MONITOR_AWARE)
    return DXGI_ERROR_UNSUPPORTED;
  BOOL takes_floats = FALSE, takes_bytes = FALSE;
  for (UINT i = 0; i < count; i++) {
    takes_floats |= formats[i] == DXGI_FORMAT_R16G16B16A16_FLOAT;
    takes_bytes |= formats[i] == DXGI_FORMAT_B8G8R8A8_UNORM;
  }
  if (on != (void *)&device || flags || !takes_bytes) return E_INVALIDARG;
  MONITORINFOEXW *monitor = &monitors[self - newer_outputs];
  UINT width = monitor->rcMonitor.right - monitor->rcMonitor.left + has_fault("size");
  UINT height = monitor->rcMonitor.bottom - monitor->rcMonitor.top;
  BOOL is_on_side = atoi(setting("HDR_ROTATION")) % 180;
  BOOL is_float = takes_floats && is_hdr(monitor->szDevice) && !has_fault("format");
  frame = (D3D11_TEXTURE2D_DESC){
      .Width = is_on_side ? height : width, .Height = is_on_side ? width : height,
      .Format = is_float ? DXGI_FORMAT_R16G16B16A16_FLOAT : DXGI_FORMAT_B8G8R8A8_UNORM,
      .MipLevels = 1, .ArraySize = 1, .SampleDesc.Count = 1,
      .BindFlags = D3D11_BIND_RENDER_TARGET, .MiscFlags = D3D11_RESOURCE_MISC_SHARED_KEYEDMUTEX};
  *out = &duplication;
  return S_OK;
}
static IDXGIOutput5Vtbl newer_output_table = {.DuplicateOutput1 = duplicate};

static HRESULT WINAPI output_query(IDXGIOutput *self, REFIID iid, void **out) {
  if (!IsEqualIID(iid, &IID_IDXGIOutput5) || has_fault("QueryInterface")) return E_NOINTERFACE;
  newer_outputs[self - outputs].lpVtbl = &newer_output_table;
  *out = &newer_outputs[self - outputs];
  return S_OK;
}

static HRESULT WINAPI output_desc(IDXGIOutput *self, DXGI_OUTPUT_DESC *desc) {
  MONITORINFOEXW *monitor = &monitors[self - outputs];
  *desc = (DXGI_OUTPUT_DESC){.DesktopCoordinates = monitor->rcMonitor, .AttachedToDesktop = TRUE, .Rotation = rotation()};
  wcscpy(desc->DeviceName, monitor->szDevice);
  return S_OK;
}
static IDXGIOutputVtbl output_table = {.QueryInterface = output_query, .GetDesc = output_desc};

// Two graphics cards, as in a laptop. The second drives all monitors.

static IDXGIAdapter1 adapters[2];

static HRESULT WINAPI list_outputs(IDXGIAdapter1 *self, UINT index, IDXGIOutput **out) {
  if (self != &adapters[1] || index >= monitor_count || has_fault("unlisted")) return DXGI_ERROR_NOT_FOUND;
  outputs[index].lpVtbl = &output_table;
  *out = &outputs[index];
  return S_OK;
}
static IDXGIAdapter1Vtbl adapter_table = {.EnumOutputs = list_outputs};

static HRESULT WINAPI list_adapters(IDXGIFactory1 *self, UINT index, IDXGIAdapter1 **out) {
  if (index >= ARRAYSIZE(adapters)) return DXGI_ERROR_NOT_FOUND;
  adapters[index].lpVtbl = &adapter_table;
  *out = &adapters[index];
  return S_OK;
}
static IDXGIFactory1Vtbl factory_table = {.EnumAdapters1 = list_adapters};
static IDXGIFactory1 factory = {&factory_table};

EXPORT HRESULT WINAPI CreateDXGIFactory1(REFIID iid, void **out) {
  if (!IsEqualIID(iid, &IID_IDXGIFactory1)) return E_NOINTERFACE;
  EnumDisplayMonitors(NULL, NULL, add_monitor, 0);
  *out = &factory;
  return S_OK;
}

EXPORT HRESULT WINAPI D3D11CreateDevice(IDXGIAdapter *adapter, D3D_DRIVER_TYPE type, HMODULE software, UINT flags,
                                        const D3D_FEATURE_LEVEL *levels, UINT level_count, UINT version,
                                        ID3D11Device **out, D3D_FEATURE_LEVEL *level, ID3D11DeviceContext **out_context) {
  FAILS("D3D11CreateDevice");
  if (adapter != (void *)&adapters[1] || type != D3D_DRIVER_TYPE_UNKNOWN || software || flags || levels ||
      level_count || version != D3D11_SDK_VERSION || level)
    return E_INVALIDARG;
  *out = &device;
  *out_context = &context;
  return S_OK;
}

// The monitor's settings, in place of user32's DisplayConfigGetDeviceInfo.

static BOOL is_hdr_target(const DISPLAYCONFIG_DEVICE_INFO_HEADER *target) {
  DISPLAYCONFIG_PATH_INFO paths[8];
  DISPLAYCONFIG_MODE_INFO modes[24];
  UINT32 path_count = ARRAYSIZE(paths), mode_count = ARRAYSIZE(modes);
  if (QueryDisplayConfig(QDC_ONLY_ACTIVE_PATHS, &path_count, paths, &mode_count, modes, NULL)) return FALSE;
  for (DISPLAYCONFIG_PATH_INFO *path = paths; path < paths + path_count; path++) {
    if (path->targetInfo.id != target->id || memcmp(&path->targetInfo.adapterId, &target->adapterId, sizeof(LUID)))
      continue;
    DISPLAYCONFIG_SOURCE_DEVICE_NAME name = {
        {DISPLAYCONFIG_DEVICE_INFO_GET_SOURCE_NAME, sizeof name, path->sourceInfo.adapterId, path->sourceInfo.id}};
    return !DisplayConfigGetDeviceInfo(&name.header) && is_hdr(name.viewGdiDeviceName);
  }
  return FALSE;
}

EXPORT LONG WINAPI GetDeviceInfo(DISPLAYCONFIG_DEVICE_INFO_HEADER *packet) {
  DISPLAYCONFIG_GET_ADVANCED_COLOR_INFO *colour = (void *)packet;
  DISPLAYCONFIG_SDR_WHITE_LEVEL *white = (void *)packet;
  if (packet->type == DISPLAYCONFIG_DEVICE_INFO_GET_ADVANCED_COLOR_INFO && packet->size == sizeof *colour) {
    colour->advancedColorSupported = TRUE;
    colour->advancedColorEnabled = is_hdr_target(packet);
  } else if (packet->type == DISPLAYCONFIG_DEVICE_INFO_GET_SDR_WHITE_LEVEL && packet->size == sizeof *white) {
    if (has_fault("white")) return ERROR_NOT_SUPPORTED;
    white->SDRWhiteLevel = is_hdr_target(packet) ? atoi(setting("HDR_WHITE")) : 1000;
  } else {
    return DisplayConfigGetDeviceInfo(packet);
  }
  return ERROR_SUCCESS;
}
