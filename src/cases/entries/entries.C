// SPDX-License-Identifier: GPL-3.0-or-later

#include "cases/entries/entries.H"
#include "cases/entries/namedUnits.H"
#include "dimensionedScalar.H"

#include <dlfcn.h>


namespace Foam
{
namespace
{

//- An entry's value as it was typed, cut to fit a line
std::string typed(const ITstream& tokens)
{
    std::string value;
    for (label i = 0; i < tokens.size() && value.size() < 60; ++i)
    {
        value += (i > 0 ? " " : "") + text(tokens[i]);
    }
    return value;
}

} // namespace
} // namespace Foam


const char* Foam::entries::breach(const scalar value, const bound range)
{
    if (!std::isfinite(value))
    {
        return "finite number";
    }
    const std::pair<bool, const char*> rules[] = {
        {true, ""},
        {value >= 0, "number that is zero or positive"},
        {value > 0, "positive number"},
        {value >= 0 && value <= 1, "number from 0 to 1"}};
    return rules[range].first ? nullptr : rules[range].second;
}


void Foam::entries::parse(
    const word& key,
    const std::string& example,
    const std::function<void(Istream&)>& reader) const
{
    const std::string remedy =
        text("Write, for example: ", key, ' ', example, ';');
    if (!found(key))
    {
        refuseMisspelt({key});
        refuse(where(), key, " is missing. ", remedy);
    }
    if (dict_.isDict(key))
    {
        refuse(
            where(), key, " is a dictionary, but should be a value. ", remedy);
    }

    const convertedEntry converted(dict_, key);
    ITstream& tokens = converted.dict().lookup(key);
    const std::string complaint = catchFatalError([&] { reader(tokens); });
    if (!complaint.empty() || tokens.tokenIndex() < tokens.size())
    {
        refuse(
            where(),
            "cannot read ",
            key,
            " from '",
            typed(tokens),
            "'. ",
            remedy);
    }
}


Foam::scalar Foam::entries::number(
    const word& key, const dimensionSet& dimensions, const bound range) const
{
    const convertedEntry converted(
        dict_,
        key,
        std::array{
            int(dimensions[dimensionSet::MASS]),
            int(dimensions[dimensionSet::LENGTH]),
            int(dimensions[dimensionSet::TIME])});
    scalar value = 0;
    entries inSi(converted.dict());
    inSi.keys_ = keys_;
    inSi.parse(
        key,
        text(dimensions, " <number>"),
        [&](Istream&) {
            value =
                dimensionedScalar(key, dimensions, converted.dict()).value();
        });

    if (const char* wanted = breach(value, range))
    {
        refuse(where(), key, " is ", value, ". Give a ", wanted, '.');
    }
    return value;
}


Foam::scalar Foam::entries::number(
    const word& key,
    const dimensionSet& dimensions,
    const bound range,
    const scalar fallback) const
{
    return found(key) ? number(key, dimensions, range) : fallback;
}


void Foam::entries::requireDimensions(const dimensionSet& wanted) const
{
    dimensionSet given(dimless);
    parse("dimensions", text(wanted), [&given](Istream& is) { is >> given; });
    if (given != wanted)
    {
        refuse(
            where(),
            "dimensions is ",
            given,
            ". Write: dimensions ",
            wanted,
            ';');
    }
}


Foam::label Foam::entries::integer(
    const word& key, const label least, const label greatest) const
{
    const std::string range =
        text("whole number from ", least, " to ", greatest);
    const auto value = read<scalar>(key, '<' + range + '>');
    if (value < least || value > greatest || value != std::floor(value))
    {
        refuse(where(), key, " is ", value, ". Give a ", range, '.');
    }
    return label(value);
}


Foam::word Foam::entries::choice(const word& key, const wordList& options) const
{
    auto value = read<word>(key, '<' + alternatives(options) + '>');
    if (!contains(options, value))
    {
        refuse(
            where(), key, " is ", value, ". Use ", alternatives(options), '.');
    }
    return value;
}


Foam::word Foam::entries::choice(
    const word& key, const wordList& options, const word& fallback) const
{
    return found(key) ? choice(key, options) : fallback;
}


void Foam::entries::handTo(const void* reader) const
{
    Dl_info ours{};
    Dl_info theirs{};
    dladdr(__builtin_return_address(0), &ours);
    dladdr(reader, &theirs);
    keys_->hasOtherReader = ours.dli_fbase != theirs.dli_fbase;
}


Foam::entries Foam::entries::sub(
    const word& key, const std::string& example) const
{
    if (!found(key) || !dict_.isDict(key))
    {
        refuse(
            where(),
            key,
            found(key) ? " is not a dictionary." : " is missing.",
            " Write, for example: ",
            key,
            " { ",
            example,
            " }");
    }
    return entries(dict_.subDict(key), runTime_);
}


Foam::IOdictionary Foam::readDictionary(
    const objectRegistry& registry,
    const word& folder,
    const word& name,
    const std::string& remedy)
{
    const IOobject io(
        name, folder, registry, IOobject::MUST_READ, IOobject::NO_WRITE, false);
    if (!compat::dictionaryExists(io))
    {
        refuse(folder / name, "the file is missing. ", remedy);
    }
    return IOdictionary(io);
}
