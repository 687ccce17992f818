// SPDX-License-Identifier: GPL-3.0-or-later
//
// Reads a dictionary strictly. An entry that is missing, malformed or out of
// range is refused with what was found and what would work.
//
// It keeps note of the keys that are asked for. Whoever makes a part from a
// dictionary calls warnOfUnread() afterwards, which names the others.

#ifndef swm_entries_H
#define swm_entries_H

#include "cases/entries/refuse.H"

#include <algorithm>
#include <functional>
#include <set>

namespace Foam
{

inline bool contains(const wordList& words, const word& wanted)
{
    return std::find(words.begin(), words.end(), wanted) != words.end();
}


class entries
{
public:
    enum bound
    {
        anyValue,
        nonNegative,
        positive,
        fraction
    };

    //- The kind of number that a value should have been; null if it is in range
    static const char* breach(scalar value, bound range);

    explicit entries(const dictionary& dict, const Time* runTime = nullptr) :
        dict_(dict), runTime_(runTime)
    {
    }

    //- The run that the entries are for; null if that is not known
    const Time* runTime() const { return runTime_; }

    const dictionary& dict() const
    {
        keys_->isReadUnseen = keys_->hasOtherReader;
        return dict_;
    }

    bool found(const word& key) const
    {
        keys_->asked.insert(key);
        return dict_.found(key);
    }

    //- The file and the sub-dictionary, for messages
    std::string where() const { return casePath(dict_.name()); }

    //- An entry of any type. The example is a value that would work.
    template<class Type>
    Type read(const word& key, const std::string& example) const
    {
        Type value{};
        parse(key, example, [&value](Istream& is) { is >> value; });
        return value;
    }

    //- A number, with or without its dimensions
    scalar number(
        const word& key, const dimensionSet& dimensions, bound range) const;

    scalar number(
        const word& key,
        const dimensionSet& dimensions,
        bound range,
        scalar fallback) const;

    //- Checks the entry "dimensions"
    void requireDimensions(const dimensionSet& wanted) const;

    label integer(const word& key, label least, label greatest) const;

    word choice(const word& key, const wordList& options) const;

    word choice(
        const word& key, const wordList& options, const word& fallback) const;

    //- What a run-time selection table has under the name that an entry gives
    template<class Table, class... Fallback>
    auto select(
        const word& key, const Table& table, const Fallback&... fallback) const
    {
        const auto constructor =
            table[choice(key, table.sortedToc(), fallback...)];
        handTo(reinterpret_cast<const void*>(constructor));
        return constructor;
    }

    //- A sub-dictionary. The example is its contents.
    entries sub(const word& key, const std::string& example) const;

    //- Refuses what looks like a misspelling of a known key
    void refuseMisspelt(const wordList& known) const;

    //- Counts keys as read, that OpenFOAM reads or that do no harm
    void passOver(const wordList& keys) const;

    //- The keys that nothing has asked for, but for the file's variables. None if a
    //  user's library has taken the whole dictionary.
    wordList unread() const;

    //- Names each of those once. Refuses one that stands for a missing entry.
    void warnOfUnread() const;

    //- Both of those, for a reader that has yet to ask for its keys
    void allow(const wordList& known) const;

    //- For a dictionary that others read: names only what is nearly a known key
    void warnOfNearMisses(const wordList& known) const;

    //- Whether the file has $key somewhere
    bool isVariable(const word& key) const;

private:
    void parse(
        const word& key,
        const std::string& example,
        const std::function<void(Istream&)>& reader) const;

    //- Notes whether a function lies in another library than the caller
    void handTo(const void* reader) const;

    struct keyRecord
    {
        bool hasOtherReader = false;
        bool isReadUnseen = false;
        std::set<std::string> asked;
        std::set<std::string> passedOver;
        std::set<std::string> named;
    };

    const dictionary& dict_;
    const Time* runTime_;

    //- Shared with all copies
    std::shared_ptr<keyRecord> keys_ = std::make_shared<keyRecord>();
};


//- A dictionary in constant or system. The remedy says what it should hold.
IOdictionary readDictionary(
    const objectRegistry& registry,
    const word& folder,
    const word& name,
    const std::string& remedy);

} // namespace Foam

#endif
