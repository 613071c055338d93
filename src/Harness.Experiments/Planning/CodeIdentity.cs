using System.Collections.Concurrent;
using System.Reflection;
using System.Reflection.Emit;
using System.Text.RegularExpressions;

namespace Harness.Experiments.Planning;

/// <summary>
/// A hash of the compiled code that a type can reach within this program. It changes when that code does, but not for a
/// comment, or for an edit to another method, so that a second run computes just the trials that an edit can affect.
/// </summary>
internal sealed partial class CodeIdentity(Assembly home, Digest digest)
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly ConcurrentDictionary<Type, string> Known = new();

    private static readonly Dictionary<short, OperandType> Operands = typeof(OpCodes)
        .GetFields(BindingFlags.Public | BindingFlags.Static)
        .Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value, code => code.OperandType);

    private readonly HashSet<(Module, int)> _seen = [];
    private readonly Queue<MethodBase> _pending = [];

    public static string Of(Type type) => Known.GetOrAdd(type, static type =>
    {
        using var digest = new Digest();
        var walk = new CodeIdentity(type.Assembly, digest);
        walk.Reach(type.GetConstructors(Declared));
        walk.Reach(type);
        walk.Reach(type.GetMethods(Declared).Where(method => method.IsPublic));
        while (walk._pending.TryDequeue(out var method))
        {
            walk.Hash(method);
        }

        return digest.Finish();
    });

    private bool IsOwn(MemberInfo member) =>
        member.Module.Assembly == home || member.Module.Name.StartsWith("Harness.", StringComparison.Ordinal);

    private void Reach(IEnumerable<MethodBase> methods)
    {
        var unseen = methods.Where(method => IsOwn(method) && _seen.Add((method.Module, method.MetadataToken)));
        foreach (var method in unseen.OrderBy(method => method.MetadataToken))
        {
            _pending.Enqueue(method.Module.ResolveMethod(method.MetadataToken)!);
        }
    }

    /// <summary>
    /// Naming a type brings in what can run without being named: its virtual methods and its static constructor.
    /// </summary>
    private void Reach(Type? type)
    {
        if (type is null || type.IsGenericParameter)
        {
            return;
        }

        Array.ForEach(type.GenericTypeArguments, Reach);
        if (!type.HasElementType && IsOwn(type) && _seen.Add((type.Module, type.MetadataToken)))
        {
            Reach(type.GetMethods(Declared).Where(method => method.IsVirtual));
            Reach(type.GetConstructors(Declared).Where(constructor => constructor.IsStatic));
            Array.ForEach([type.BaseType, .. type.GetInterfaces()], Reach);
        }
    }

    private void Hash(MethodBase method)
    {
        var code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        var typeArguments = method.DeclaringType!.GetGenericArguments();
        var methodArguments = method.IsGenericMethod ? method.GetGenericArguments() : null;
        digest.Add(Name(method));
        for (var at = 0; at < code.Length;)
        {
            var operation = code[at++] == 0xFE ? (short)(0xFE00 | code[at++]) : code[at - 1];
            var operand = Operands[operation];
            var size = operand switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + 4 * BitConverter.ToInt32(code, at),
                _ => 4,
            };

            // A token is a row of the assembly's tables, which any edit renumbers: hash what it stands for instead.
            if (operand is OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineType or OperandType.InlineTok)
            {
                Follow(method.Module.ResolveMember(BitConverter.ToInt32(code, at), typeArguments, methodArguments)!);
                code.AsSpan(at, size).Clear();
            }
            else if (operand is OperandType.InlineString or OperandType.InlineSig)
            {
                digest.Add(
                    operand is OperandType.InlineString ? method.Module.ResolveString(BitConverter.ToInt32(code, at)) : "");
                code.AsSpan(at, size).Clear();
            }

            at += size;
        }

        digest.Add<byte>(code);
    }

    private void Follow(MemberInfo member)
    {
        digest.Add(Name(member));
        Reach(member as Type ?? member.DeclaringType);
        if (member is MethodBase method)
        {
            Reach([method]);
            Array.ForEach(method.IsGenericMethod ? method.GetGenericArguments() : [], Reach);
        }
    }

    private string Name(MemberInfo member) =>
        Ordinal().Replace($"{member.DeclaringType} {member}", "")
            + (IsOwn(member) ? "" : $" {member.Module.Assembly.GetName().Version}");

    /// <summary>The compiler numbers lambdas, closures and iterators by their method's place in its class.</summary>
    [GeneratedRegex(@"(?<=(?:__|__DisplayClass|\||<>O\+?<|AnonymousType))\d+")]
    private static partial Regex Ordinal();
}
