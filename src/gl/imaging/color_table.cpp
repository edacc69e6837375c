#include "gl/imaging/color_table.h"

#include "format/conversion.h"
#include "gl/context.h"
#include "gl/texture/level.h"
#include "gl/texture/names_and_binding.h"

namespace pinhole::gl {
namespace {

// What the `target` of glColorTable and its like stands for.
class TableTarget {
 public:
  enum Proxies : bool { kNoProxies, kProxiesToo };

  TableTarget(Context& context, GLenum target, Proxies proxies) : context_(context) {
    ColorTables& tables = context.imaging.color_tables;
    if (target - GL_COLOR_TABLE < kColorTableStages) {
      slot_ = &tables.stages[target - GL_COLOR_TABLE];
      modes = &context.state.imaging.color_tables[target - GL_COLOR_TABLE];
    } else if (target - GL_PROXY_COLOR_TABLE < kColorTableStages) {
      slot_ = &tables.proxies[target - GL_PROXY_COLOR_TABLE];
      is_proxy = true;
    } else if (target == GL_SHARED_TEXTURE_PALETTE_EXT) {
      slot_ = &tables.shared_palette;
      is_palette = true;
    } else {
      const auto image = find_image_target(target);
      is_palette = true;
      is_proxy = image && image->proxy;
      texture_ = is_proxy ? context.textures.proxies[image->kind].get() : &bound_texture(context, target);
    }
    require_enum((slot_ || texture_->target != kTextureRectangle) && (proxies == kProxiesToo || !is_proxy),
                 "target is not one that this command takes");
  }

  std::shared_ptr<const ColorTable> get() const {
    auto table = texture_ ? texture_->palette() : *slot_;
    return table ? table : std::make_shared<const ColorTable>();
  }

  void set(ColorTable table) const {
    auto made = std::make_shared<const ColorTable>(std::move(table));
    if (is_palette) context_.will_change(kDirtyFragment);
    texture_ ? texture_->set_palette(std::move(made)) : void(*slot_ = std::move(made));
  }

  ScaleAndBias& checked_modes(GLenum pname) const {
    require_enum(modes && one_of(pname, {GL_COLOR_TABLE_SCALE, GL_COLOR_TABLE_BIAS}),
                 "pname is not a parameter of this target");
    return *modes;
  }

  bool is_proxy = false, is_palette = false;
  ScaleAndBias* modes = nullptr;

 private:
  Context& context_;
  std::shared_ptr<const ColorTable>* slot_ = nullptr;
  Texture* texture_ = nullptr;
};

// Checks a whole new table. A proxy is answered here, and then there is nothing more to do.
std::optional<ColorTable> describe_table(const TableTarget& target, GLenum internal_format, GLsizei width) {
  // A palette takes what a texture does.
  if (target.is_palette && internal_format - 1 < 4) internal_format = find_texture_format(internal_format)->base;
  const TableFormat format(internal_format);
  const bool fits = table_fits(width, target.is_proxy);
  if (!target.is_proxy) return ColorTable{format, width, std::vector<Vec4>(width)};
  target.set(fits ? ColorTable{format, width} : ColorTable{TableFormat::refused()});
  return std::nullopt;
}

ColorTable checked_for_part(const TableTarget& target, GLsizei start, GLsizei count) {
  ColorTable table = *target.get();
  require_value(start >= 0 && count >= 0 && count <= table.width - start, "the entries must lie within the table");
  return table;
}

void store_entries(const TableTarget& target, ColorTable table, GLsizei start, const ColorImage& given) {
  const ScaleAndBias modes = target.modes ? *target.modes : ScaleAndBias();
  for (const Vec4& color : given.colors)
    table.entries[start++] = table.format.stored(saturate(modes.applied_to(color)));
  target.set(std::move(table));
}

}  // namespace

void ColorTable::look_up(std::span<Vec4> colors) const {
  const auto last = static_cast<float>(width - 1);
  for (int channel = 0; width && channel < 4; ++channel) {
    if (!format.covers(channel)) continue;
    for (Vec4& color : colors)
      color[channel] = entries[format::nearest(math::saturate(color[channel]) * last)][channel];
  }
}

void color_table(Context& context, GLenum target_name, GLenum internal_format, const ClientPixels& entries) {
  const TableTarget target(context, target_name, TableTarget::kProxiesToo);
  require_colors(entries);
  if (auto table = describe_table(target, internal_format, entries.size().width))
    store_entries(target, std::move(*table), 0, given_colors(entries));
}

void color_sub_table(Context& context, GLenum target_name, GLsizei start, const ClientPixels& entries) {
  const TableTarget target(context, target_name, TableTarget::kNoProxies);
  ColorTable table = checked_for_part(target, start, entries.size().width);
  const ColorImage given = given_colors(entries);
  if (entries.image().is_placed()) store_entries(target, std::move(table), start, given);
}

void copy_color_table(Context& context, GLenum target_name, GLenum internal_format, Box source) {
  const TableTarget target(context, target_name, TableTarget::kNoProxies);
  if (auto table = describe_table(target, internal_format, source.width))
    store_entries(target, std::move(*table), 0, copied_colors(context, source));
}

void copy_color_sub_table(Context& context, GLenum target_name, GLsizei start, Box source) {
  const TableTarget target(context, target_name, TableTarget::kNoProxies);
  ColorTable table = checked_for_part(target, start, source.width);
  store_entries(target, std::move(table), start, copied_colors(context, source));
}

void color_table_parameter(Context& context, GLenum target, GLenum pname, const Params& value) {
  ScaleAndBias& modes = TableTarget(context, target, TableTarget::kNoProxies).checked_modes(pname);
  (pname == GL_COLOR_TABLE_SCALE ? modes.scale : modes.bias) = value.as_vector();
}

void get_color_table(Context& context, GLenum target_name, GLenum format, GLenum type, void* entries) {
  const TableTarget target(context, target_name, TableTarget::kNoProxies);
  const auto table = target.get();
  const format::ClientImage to = color_destination(context, {table->width}, format, type, entries);
  ColorImage image({table->width});
  for (int i = 0; i < table->width; ++i) {
    image.colors[i] = table->format.read_back(table->entries[i]);
    // A palette reads back as a texture does (table 6.1).
    if (target.is_palette && (!table->format.covers(3) || table->format.channels() == format::Channels::Intensity))
      image.colors[i].w = 1;
  }
  pack_table(image, TableFormat(), to);
}

void get_color_table_parameter(Context& context, GLenum target_name, GLenum pname, Answer answer) {
  const TableTarget target(context, target_name, TableTarget::kProxiesToo);
  if (pname == GL_COLOR_TABLE_FORMAT) return answer.put(target.get()->format.name());
  if (pname == GL_COLOR_TABLE_WIDTH) return answer.put(target.get()->width);
  if (pname >= GL_COLOR_TABLE_RED_SIZE && pname <= GL_COLOR_TABLE_INTENSITY_SIZE)
    return answer.put(target.get()->format.bits(static_cast<int>(pname - GL_COLOR_TABLE_RED_SIZE)));
  const ScaleAndBias& modes = target.checked_modes(pname);
  answer.put(pname == GL_COLOR_TABLE_SCALE ? modes.scale : modes.bias);
}

}  // namespace pinhole::gl
