// JSON, YAML and Ansible's INI inventories as sources of hosts.
#pragma once

#include "formats/structured/document_outline.h"
#include "hosts/validator.h"
#include "io/line_reader.h"
#include "io/sample.h"

namespace nsap::document {

/// Each says how many of the sample's lines a file of its kind accounts for.
size_t json_detection_score(const Sample& sample);
size_t yaml_detection_score(const Sample& sample, const Syntax& syntax);
size_t ini_detection_score(const Sample& sample);

/// Skips white space, and the prompts around a router's JSON output.
std::string_view after_prompts(std::string_view text);

/// Each takes a whole file, and may throw a SyntaxError.
void parse_json(std::string_view text, Outline& outline);
void parse_yaml(std::string_view text, Outline& outline);
void parse_ini(std::string_view text, Outline& outline);

using Parser = void (*)(std::string_view text, Outline& outline);
void read(LineReader& lines, Parser parse, const ChosenKeys& chosen, HostValidator& validator);

} // namespace nsap::document
